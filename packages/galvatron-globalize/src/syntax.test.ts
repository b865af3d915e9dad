import { expect, test } from 'vitest';
import { trace } from 'galvatron-trace';
import { concatenate, each, entriesIn, realm } from '#testing/bundle';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { globalize } from './index.js';
import { bundle, outputOf } from './testing/bundling.js';

const ONE = { 'a.js': 'export default 1' };

test('a named AMD module that lies elsewhere than its name says still finds its neighbours', async () => {
  const files = {
    'main.js': `define(['./vendor/x'], out)`,
    'vendor/x.js': `define('kit/x', ['./b'], (b) => b)`,
    'vendor/b.js': 'define(() => 1)',
  };
  expect(await outputOf(files)).toEqual([1]);
});

test.for([
  `module.require('./a')`,
  `(0, require)('./a')`,
  `require.call(null, './a')`,
  `var load = require; load('./a')`,
])('%s is not followed, and a warning says so', async (main) => {
  const warnings = [];
  await bundle({ 'main.js': main }, { onWarning: ({ reason, column }) => warnings.push([reason, column]) });
  expect(warnings).toEqual([[expect.stringContaining('require is indirect'), main.indexOf("'") + 1]]);
});

test('assigning to an import throws, and leaves it as it was', async () => {
  const main = `import a from './a.js'; try { a = 2 } catch (error) { out(error.name) } out(a)`;
  expect(await outputOf({ ...ONE, 'main.js': main })).toEqual(['TypeError', 1]);
});

test('CommonJS whose exports cannot be lexed is still the default export of an ES module bundle', async () => {
  const main = `var n = function () {} / 2; exports.a = 1`;
  expect(await bundle({ 'main.js': main }, { format: 'esm' })).toMatch(/export \{\S+ as default\};\n$/);
});

test.for([
  ['export const a = ;', 1, 18],
  ['var a = 1;\nvar b = {a:1 b:2}', 2, 14],
  ['let a;\nlet a', 2, 5],
  ['#!/bin/node\nbreak', 2, 1],
  ['var a = /(/', 1, 9],
  ['}); (function () {', 1, 1],
  ['class A { m() { this.#b } }', 1, 22],
  [`import a from './one.js';\nconst a = 1`, 2, 7],
  ['export function f() {}\nfunction f() {}', 2, 10],
  ['const a = 1; export { a, b }', 1, 26],
  ['/*\nconst b = 1\n*/\nexport { b }', 4, 10],
  ['export const a = 1;\nexport { a }', 2, 10],
  ['export default 1, 2', 1, 17],
  ['export {};\nwith (a) {}', 2, 1],
  ['export {};\nreturn', 2, 1],
])('the syntax error in %j stops the build', async ([source, line, column]) => {
  const files = { 'main.js': `import './a.js'`, 'a.js': source, 'one.js': ONE['a.js'] };
  await expect(bundle(files)).rejects.toMatchObject({
    code: 'SYNTAX_ERROR',
    file: expect.stringMatching(/a\.js$/),
    line,
    column,
    frame: expect.stringContaining(source.split('\n')[line - 1]),
  });
});

test.for([
  ['a top-level return in CommonJS', { 'main.js': 'if (!out) return; with ({}) 010' }],
  [
    'syntax that is newer than Node 20',
    { 'main.js': 'export function f() { using a = null; return /(?i:a)(?<b>c)|(?<b>d)/ }' },
  ],
  ['an installed package', { 'main.js': `import 'p'`, 'node_modules/p/index.js': 'var a = ;' }],
])('%s passes the syntax check', async ([, files]) => {
  expect(await bundle(files)).toContain('__galvatron_v1');
});

test('code that a later plugin compiles is judged after that plugin', async () => {
  const strip = each((file) => {
    file.contents = Buffer.from(String(file.contents).replace(': number', ''));
  });
  const main = `import a from './a.js'; const b: number = a\n / 1 / 1; out(b)`;
  expect(await outputOf({ ...ONE, 'main.js': main }, { between: [strip] })).toEqual([1]);
});

test.for([
  `out(@@VERSION)`,
  `import a from './a.js'; export default @@VERSION; out(@@VERSION * a)`,
  `define(['./a.js'], function () { out(@@VERSION) })`,
  `try { require('absent') } catch {} if (!__DEV__) out(@@VERSION)`,
])('checkSyntax: false lets a later plugin fill in %s', async (main) => {
  const root = project({ ...ONE, 'main.js': main });
  const build = (options) =>
    collect(entriesIn(root, 'main.js'), trace({ define: { __DEV__: false } }), globalize(options));
  const { log, run } = realm();
  run(concatenate(await build({ checkSyntax: false })).replaceAll('@@VERSION', '7'));
  expect(log).toEqual([7]);
  // The result above is remembered, and must not answer for a build that checks.
  await expect(build()).rejects.toThrow(/main\.js:1:\d+: Syntax error.*`checkSyntax: false`/);
});

test('checkSyntax must be a boolean', () => {
  expect(() => globalize({ checkSyntax: 'no' })).toThrow('`checkSyntax` must be true or false');
});
