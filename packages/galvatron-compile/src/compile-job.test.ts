import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import { project, writeFiles } from '#testing/project';
import { built, installed } from './testing/projects.js';

const DECORATED = 'const note = (_, context) => void out(context.kind)\nclass A {\n  @note say() {}\n}';
const build = (files, options) => built(project(files), Object.keys(files)[0], options);

test.for([
  [{ 'main.ts': DECORATED }, /main\.ts:3:3: A standard decorator cannot be compiled.*Install typescript/],
  [{ 'main.js': DECORATED }, /main\.js:3:3: A standard decorator/],
  [
    { 'main.ts': DECORATED, 'node_modules/typescript/package.json': '{ "version": "7.0.2" }' },
    /A standard decorator/,
  ],
  [{ 'main.ts': 'const enum E { A }\nE.A = 2' }, /main\.ts:2:1: Syntax error/],
  [{ 'main.ts': 'class A { accessor a = 1 }' }, /main\.ts:1:11: An `accessor` field/],
  [{ 'main.ts': `export { onee } from './a'`, 'a.ts': 'export const one = 1' }, /does not export 'onee'/],
  [
    { 'main.ts': `import { f } from './a'; f(); export { f }`, 'a.d.ts': 'export function f(): void' },
    /Cannot find '.\/a'/,
  ],
  [{ 'main.ts': `import { f } from './a'; f(); export { f }`, 'a.js': 'export {}' }, /does not export 'f'/],
])('%j fails', async ([files, message]) => {
  await expect(build(files)).rejects.toThrow(message);
});

test.for([
  ['namespace N {\n  export let a = 1\n}', /main\.ts:2:10: A namespace that exports a variable may be/],
  ['namespace N { export const a = 1 }\nnamespace N { out(a) }', /main\.ts:2:19: A name from another block/],
  [`import * as m from './m';\n((m) => m())(); m(); m()`, /main\.ts:2:17: 'm' is a namespace import/],
  ['/// <reference path="./other.ts" />', /main\.ts:1:1: A reference comment does not bring '.\/other.ts'/],
])('%j gets a warning in every build', async ([source, message]) => {
  const root = project({ 'main.ts': source, 'm.js': 'module.exports = () => {}' });
  for (const round of ['first', 'second']) {
    const { warnings } = await built(root, 'main.ts');
    expect(
      warnings.map(({ message }) => message),
      round,
    ).toEqual([expect.stringMatching(message)]);
  }
});

test.for(['typescript', 'esbuild'])('%s compiles the decorators of JavaScript', async (name) => {
  expect((await build({ 'main.js': DECORATED, ...installed(name) })).run()).toEqual(['method']);
});

test.for(['main.js', 'main.ts'])('an at sign in a template of %s is no decorator', async (name) => {
  const { run, warnings } = await build({ [name]: 'out(`\n@click`)' });
  expect([run(), warnings]).toEqual([['\n@click'], []]);
});

test('a name is judged again when the file that exports it changes', async () => {
  const root = project({
    'main.ts': `import * as all from './barrel'; out(Object.keys(all))`,
    'barrel.ts': `export { A } from './a'`,
    'a.ts': 'export interface A {}',
  });
  const first = await built(root, 'main.ts');
  expect(first.run()).toEqual([[]]);
  expect(first.inputs.read).toContain(join(root, 'a.ts'));
  writeFiles(root, { 'a.ts': 'export class A {}' });
  expect((await built(root, 'main.ts')).run()).toEqual([['A']]);
});

test.for([
  ['oxc', '', {}],
  ['esbuild', 'class A { accessor a }', installed('esbuild')],
])('%s leaves no script tag where the source had none', async ([, extra, files]) => {
  const { code, run } = await build({
    'main.tsx': String.raw`/** @jsx h */ const h = (_, props, text) => props.title + text; enum E { A = '<' + 'script>' }
      out('\x3c/script>', "\u003cSCRIPT", '\\\x3c!--', E.A, <a title="&lt;!--">&lt;script</a>, ${'`\\x3cscript${1}`'}); ${extra}`,
    ...files,
  });
  expect(code).not.toMatch(/<\/?script|<!--/i);
  expect(run()).toEqual(['</script>', '<SCRIPT', '\\<!--', '<script>', '<!--<script', '<script1']);
});

test.for([
  ['erasing a type', `export { T } from './t'; out(mark)`, {}],
  ['writing out a constant', 'const enum E { A = 100000 } out(E.A, E.A, mark)', {}],
  ['escaping a tag', String.raw`out('\x3cscript \x3cscript', mark)`, {}],
  ['requiring an import', `import { v } from './t'; export = [v, v, mark]`, {}],
  ['compiling with typescript', 'class A { accessor a }; out(mark)', installed('typescript')],
  ['compiling with esbuild', 'class A { accessor a }; out(mark)', installed('esbuild')],
])('the source map is true after %s', async ([, source, files]) => {
  const all = { 'main.ts': source, 't.ts': 'export type T = 1; export const v = 1', ...files };
  const { contents, sourceMap } = (await build(all, { sourcemap: true })).compiled.at(-1);
  const lines = String(contents).split('\n');
  const line = lines.findIndex((text) => text.includes('mark'));
  const place = { line: line + 1, column: lines[line].indexOf('mark') };
  expect(originalPositionFor(new TraceMap(sourceMap), place)).toMatchObject({
    line: 1,
    column: source.indexOf('mark'),
  });
  expect(sourceMap.sourcesContent).toEqual([source]);
});

test('a variable with the name of a const enum keeps its own members', async () => {
  const { run } = await build({ 'main.ts': 'const enum E { A } out(((E) => E.A)({ A: 9 }), E.A)' });
  expect(run()).toEqual([9, 0]);
});

test('TypeScript that is imported as text is not compiled', async () => {
  const files = { 'main.ts': `import text from './a.ts?raw'; out(text)`, 'a.ts': 'let a: number' };
  expect((await build(files)).run()).toEqual(['let a: number']);
});
