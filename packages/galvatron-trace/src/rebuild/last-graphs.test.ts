import { realpathSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Resolver } from '#libs/resolve';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { project, writeFiles } from '#testing/project';
import { collect } from '#testing/streams';
import { trace } from '../index.js';
import { entryAt } from '../testing/tracing.js';

afterEach(() => void vi.useRealTimers().restoreAllMocks());

const FILES = {
  'src/main.js': `import { a } from './a'; import './look.css'; import './data.json'; import './parts/b.js'; require(name);`,
  'src/a.js': `import 'p'; export const a = 1`,
  'src/parts/b.js': `import 'q'; import './linked.js'`,
  'src/parts/linked.js': { linkTo: '../spare.js' },
  'src/spare.js': 'export {}',
  'src/look.css': 'a {}',
  'src/data.json': '1',
  'node_modules/p/package.json': '{"main":"1.js"}',
  'node_modules/p/1.js': '',
  'node_modules/p/2.js': '',
  'node_modules/q': { linkTo: '../one' },
  'one/index.js': '// one',
  'two/index.js': '// two',
};

/** All that a trace gives. The files are then spoilt, as a plugin may do. */
async function resultOf(root, options) {
  const entry = entryAt(root, 'src/main.js');
  entry.sourceMap = { version: 3, sources: ['src/main.js'], names: [], mappings: '' };
  const warnings = [];
  const stream = trace({ ...options, onWarning: ({ message }) => warnings.push(message) });
  const files = await collect([entry], stream).catch(({ message }) => void warnings.push(message));
  expect(files?.at(-1) ?? entry).toBe(entry);
  const described = files?.map(({ path, contents, sourceMap, trace, imports, stat }) => [
    path,
    String(contents),
    sourceMap,
    trace,
    imports,
    stat?.mode,
  ]);
  const result = structuredClone({ described, warnings, read: [...stream.inputs.read].sort() });
  for (const file of files ?? []) {
    file.contents.fill('x');
    file.extname = '.spoilt';
    file.trace.env.NODE_ENV = 'spoilt';
    file.imports.forEach((found) => (found.id = 'spoilt'));
    file.sourceMap?.sources.fill('spoilt');
    if (file.stat) file.stat.mode = 0;
  }
  stream.inputs.read.clear();
  return result;
}

const write = (files) => (root) => writeFiles(root, files);
const relink = (name, target) => (root) => {
  rmSync(join(root, name));
  symlinkSync(target, join(root, name));
};

// A file is trusted by its stat only once it is a few seconds old.
describe.for([0, 60_000])('with files that are %i ms old,', (age) => {
  test.for([
    ['nothing', true, () => {}],
    ['a body', true, write({ 'src/a.js': `import 'p'; export const a = 22` })],
    ['a stylesheet and JSON', true, write({ 'src/look.css': 'b { top: 0 }', 'src/data.json': '[2]' })],
    ["an editor's own file", true, write({ 'src/.a.js.swp': '' })],
    ['the entry', false, write({ 'src/main.js': `import './a'` })],
    ['an import', false, write({ 'src/a.js': `import './spare.js'; export const a = 1` })],
    ['an export', false, write({ 'src/a.js': `import 'p'; export const b = 1` })],
    ['JSON that is now broken', false, write({ 'src/data.json': '[[' })],
    ['a file that shadows another', false, write({ 'src/a': 'export const a = 3' })],
    ['a manifest', false, write({ 'node_modules/p/package.json': '{"main":"./2.js"}' })],
    ['a new manifest', false, write({ 'src/package.json': '{"name":"inner"}' })],
    ['a new config', false, write({ 'jsconfig.json': '{"compilerOptions":{"paths":{"p":["./two"]}}}' })],
    ['a nearer package', false, write({ 'src/node_modules/p/index.js': '' })],
    ["a package's link", false, relink('node_modules/q', '../two')],
    ["a file's link", false, relink('src/parts/linked.js', '../../two/index.js')],
    ['a deleted file', false, (root) => rmSync(join(root, 'src/a.js'))],
    [
      'a folder that became a link',
      false,
      (root) => {
        renameSync(join(root, 'node_modules'), join(root, 'store'));
        symlinkSync('store', join(root, 'node_modules'));
      },
    ],
  ])('a trace after a change to %s equals a clean one (graph kept: %s)', async ([, isKept, change]) => {
    vi.setSystemTime(Date.now() + age);
    const root = project(FILES);
    const before = await resultOf(root);
    expect(before.warnings).toHaveLength(1);
    change(root);
    const resolve = vi.spyOn(Resolver.prototype, 'resolve');
    const rebuilt = await resultOf(root);
    expect(resolve.mock.calls.length === 0).toBe(isKept);
    const clean = await resultOf(root, { remember: false });
    // A rebuild may still list a manifest that only a removed import needed.
    expect(rebuilt).toEqual({ ...clean, read: expect.arrayContaining(clean.read) });
    expect((await resultOf(root)).described).toEqual(clean.described);
  });
});

test('other options give another graph', async () => {
  const root = project(FILES);
  await resultOf(root);
  const options = { map: { p: false }, env: { A: '1' } };
  expect(await resultOf(root, options)).toEqual(await resultOf(root, { ...options, remember: false }));
});

test('two traces at once do not share a graph', async () => {
  const root = project(FILES);
  const transform = Object.assign(async (file) => `${file.contents} `, { cacheKey: 'slow' });
  await resultOf(root, { transform });
  writeFiles(root, { 'src/a.js': `import 'p'; export const a = 2` });
  const both = await Promise.all([resultOf(root, { transform }), resultOf(root, { transform })]);
  expect(both).toEqual(Array(2).fill(await resultOf(root, { transform, remember: false })));
});

async function filesOf(root, options) {
  const files = await collect([entryAt(root, 'src/main.js')], trace({ onWarning() {}, ...options }));
  return Object.fromEntries(files.map((file) => [file.basename, file]));
}

test("with `remember: 'shared'`, an unchanged file is a new object with the same buffer", async () => {
  const root = project(FILES);
  const before = await filesOf(root, { remember: 'shared' });
  before['b.js'].extname = '.renamed';
  writeFiles(root, { 'src/a.js': `import 'p'; export const a = 2` });
  const after = await filesOf(root, { remember: 'shared' });
  expect(after['b.js'].contents).toBe(before['b.js'].contents);
  expect(after['b.js'].imports).toEqual((await filesOf(root, { remember: false }))['b.js'].imports);
  expect(String(after['a.js'].contents)).toContain('a = 2');
});

test('with `changed`, only the listed files are looked at again', async () => {
  const root = realpathSync(project(FILES));
  await filesOf(root);
  writeFiles(root, { 'src/a.js': `import 'p'; export const a = 2`, 'src/data.json': '2' });
  const after = await filesOf(root, { changed: [join(root, 'src/a.js')] });
  expect(String(after['a.js'].contents)).toContain('a = 2');
  expect(String(after['data.json'].contents)).toBe('1');
  expect(String((await filesOf(root))['data.json'].contents)).toBe('2');
});
