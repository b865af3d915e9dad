import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { trace } from '../index.js';
import { entryAt, failureOf, namesOf, traceIn } from '../testing/tracing.js';

const packageWith = (files, sideEffects = false) => ({
  'node_modules/p/package.json': JSON.stringify({ name: 'p', version: '1.0.0', sideEffects }),
  ...Object.fromEntries(
    Object.entries({ 'a.js': 'export const a = 1', 'b.js': 'export const b = 2', ...files }).map(
      ([name, text]) => [`node_modules/p/${name}`, text],
    ),
  ),
});
const NAMED = `export { a } from './a.js';\nexport { b } from './b.js';`;

/** The package's scripts that are emitted, and those that are read. */
async function pruned(main, files, sideEffects) {
  const root = project({ 'main.js': main, ...packageWith(files, sideEffects) });
  const stream = trace({ prune: true });
  const emitted = namesOf(await collect([entryAt(root, 'main.js')], stream));
  const read = [...stream.inputs.read].map((path) => relative(root, path).replaceAll('\\', '/'));
  const inPackage = (names) =>
    names.flatMap((name) => /^node_modules\/p\/(.*)\.(?:js|css)$/.exec(name)?.[1] ?? []).sort();
  return { emitted: inPackage(emitted), read: inPackage(read) };
}

test.for([
  ['export … from', { 'index.js': NAMED }],
  [
    'an import and then an export',
    { 'index.js': `import { a } from './a.js'; import { b } from './b.js'; export { a, b }` },
  ],
  [
    'export * from a file named like the export',
    { 'index.js': `export * from './b.js'; export * from './a.js'` },
  ],
  ['comments and directives', { 'index.js': `/** @license */\n'use client';\n${NAMED} // end` }],
])('a barrel made of %s gives only the file that is asked for', async ([, files]) => {
  const names = ['a', 'index'];
  expect(await pruned(`import { a } from 'p'`, files)).toEqual({ emitted: names, read: names });
});

test('names are followed through barrels of barrels, and a star that was only searched is not emitted', async () => {
  const files = {
    'index.js': `export * from './other.js'; export * from './inner.js'`,
    'other.js': 'export const c = 3',
    'inner.js': NAMED,
  };
  expect((await pruned(`import { a } from 'p'`, files)).emitted).toEqual(['a', 'index', 'inner']);
});

test.for([
  ['a namespace import', `import * as p from 'p'`],
  ['require', `require('p')`],
  ['import()', `import('p')`],
  ['export *', `export * from 'p'`],
  ['a bare import', `import 'p'`],
  ['a later require', `import { a } from 'p'; require('p')`],
])('%s asks for the whole barrel', async ([, main]) => {
  expect((await pruned(main, { 'index.js': NAMED })).emitted).toEqual(['a', 'b', 'index']);
});

test.for([
  ['has code of its own', { 'index.js': `${NAMED} export const c = 3` }, false],
  ['is in a package that says nothing of effects', { 'index.js': NAMED }, null],
  ['passes on a file that a glob lists', { 'index.js': NAMED }, ['b.js']],
  ['passes on a file that a path lists', { 'index.js': NAMED }, ['./{b,c}.js']],
  ['imports a file for its effect', { 'index.js': `export { a } from './a.js'; import './b.js'` }, false],
  [
    'may get the name from CommonJS',
    { 'index.js': `export * from './b.js'; export * from './a.js'`, 'a.js': 'exports.a = 1' },
    false,
  ],
  ['leads to a cycle', { 'index.js': NAMED, 'a.js': `import './a.js'; export const a = 1` }, false],
])('nothing is dropped from a module that %s', async ([, files, sideEffects]) => {
  expect((await pruned(`import { a } from 'p'`, files, sideEffects)).emitted).toEqual(['a', 'b', 'index']);
});

test('a list of globs that names other files lets a barrel be cut', async () => {
  const files = { 'index.js': `import './look.css';\n${NAMED}`, 'look.css': '' };
  expect((await pruned(`import { a } from 'p'`, files, ['*.css'])).emitted).toEqual(['a', 'index', 'look']);
});

test('a barrel that is cut keeps its lines and comments, and its id says which names it has', async () => {
  const barrel = `/*! licence */\nexport { b } from './b.js';\nimport * as all from './a.js';\nexport { a as one, a as two } from './a.js';\nexport { all };`;
  const idAndText = async (names, prune) => {
    const root = project({
      'main.js': `import { ${names} } from 'p'`,
      ...packageWith({ 'index.js': barrel }),
    });
    const { trace: record, contents } = (await traceIn(root, { prune })).at(-2);
    return [record.id, String(contents)];
  };
  expect(await idAndText('two, all', true)).toEqual([
    'p@1.0.0/index.js?all,two',
    `/*! licence */\n\nexport * as all from './a.js';\nexport { a as two } from './a.js';\n`,
  ]);
  expect(await idAndText('one, two, all, b', true)).toEqual(['p@1.0.0/index.js', barrel]);
  expect(await idAndText('two', false)).toEqual(['p@1.0.0/index.js', barrel]);
});

test('a name that the barrel lacks is the same error as without pruning', async () => {
  const files = { 'main.js': `import { c } from 'p'`, ...packageWith({ 'index.js': NAMED }) };
  expect((await failureOf(files, { prune: true })).reason).toBe(`'p' does not export 'c'. It exports a, b.`);
});

test('a barrel that keeps many names has a short id, which differs when the names do', async () => {
  const names = Array.from({ length: 200 }, (_, index) => `name${index}`);
  const index = `export { ${names.map((name) => `a as ${name}`)} } from './a.js'`;
  const idFor = async (asked) => {
    const root = project({
      'main.js': `import { ${asked} } from 'p'`,
      ...packageWith({ 'index.js': index }),
    });
    const files = await collect([entryAt(root, 'main.js')], trace({ prune: true }));
    return files.find(({ basename }) => basename === 'index.js').trace.id;
  };
  const id = await idFor(names.slice(1));
  expect(id).toMatch(/^p@1\.0\.0\/index\.js\?#\w{20}$/);
  expect(await idFor(names.slice(1).reverse())).toBe(id);
  expect(await idFor(names.slice(2))).not.toBe(id);
});
