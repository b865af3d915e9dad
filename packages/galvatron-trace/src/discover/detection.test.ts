import { expect, test, vi } from 'vitest';
import { project } from '#testing/project';
import { emitted, namesOf, traceIn } from '../testing/tracing.js';

const LEAVES = { 'a.js': '', 'b.js': '', 'c.js': '' };

test.for([
  [
    'imports and re-exports',
    `import './b'; export * from './a'; export { default } from './c'`,
    'bac',
    { 'c.js': 'export default 1' },
  ],
  ['import() with a constant', 'import("./b"); import(`./a`)', 'ba'],
  [
    'require with a string or plain template',
    'require( "./c" ); require(`./a`); require(/* why */ "./b")',
    'cab',
  ],
  ['import and require together', `const b = require('./b'); import './a'`, 'ba'],
  [
    'nothing in strings, comments and patterns',
    `"require('./a')"; /* import './b' */ /require("c")/; \`\${1}require('./c')\``,
    '',
  ],
  ['a require in a template’s hole', '`${require("./a")}`', 'a'],
  [
    'no property or longer name',
    `x.require('./a'); x.\n  require('./b'); $require('./c'); require$('./c')`,
    '',
  ],
  ['a require after a comment that ends in a dot', `// See here.\nrequire('./a')`, 'a'],
  ['a spread require', `[...require('./a')]`, 'a'],
  [
    'no shadowed require',
    `function f(require) { require('./a') } { let require; require('./b') } require('./c')`,
    'c',
  ],
  ['no hoisted local require', `function f() { require('./a'); function require() {} }`, ''],
  ['define with a list', `define(['./b', 'require', 'exports', 'module', 'a'], function () {})`, 'ba'],
  ['define with a name', `define('x', ['./c'], function () {})`, 'c'],
  ['define with CommonJS sugar', `define(function (require) { require('./a'); require(['./b']) })`, 'ab'],
  ['require with a list', `require.config({}); require(['a'], function () {}); requirejs({}, ['b'])`, 'ab'],
  ['no local define', `function define() {} define(['./a'], 1)`, ''],
  [
    'only the CommonJS branch of UMD',
    `typeof define == 'function' ? define(['./a'], f) : module.exports = f(require('./b'))`,
    'b',
  ],
  [
    'the require that a UMD wrapper hands on',
    `(function (f) { if (typeof module == 'object') f(require, exports); else if (typeof define == 'function') define(['./b'], f) })(function (require) { require('./a') })`,
    'a',
  ],
  ['JSX in a .js file', `import './a'; const p = <p>Don't require('./b') {require('./c')}</p>`, 'ac'],
  ['JSX that the lexer would take for code', `const p = <p> import('./b') </p> / 2; require('./a')`, 'a'],
])('it follows %s', async ([, source, expected, others]) => {
  expect(await emitted({ ...LEAVES, ...others, 'main.js': source })).toEqual([
    ...[...expected].map((name) => `${name}.js`),
    'main.js',
  ]);
});

test('dependencies come first and in source order, and a file comes once however many entries reach it', async () => {
  const files = {
    ...LEAVES,
    'b.js': `require('./a')`,
    'one.js': `import './c'; import './b'`,
    'two.js': `import './a'; import './one'`,
  };
  expect(await emitted(files, { entry: ['two.js', 'one.js'] })).toEqual([
    'a.js',
    'c.js',
    'b.js',
    'one.js',
    'two.js',
  ]);
});

test('TypeScript is traced without its type-only imports', async () => {
  const files = {
    'main.ts': `
      import type A from './absent'; import { type B } from './absent'; export type { C } from './absent';
      import { Shape } from './declared'; import { unused } from './also-absent';
      import { value, Kind } from './value.js'; import legacy = require('./legacy'); import './view';
      let shape: Shape, kind: Kind = <Kind>value, lazy: typeof import('./absent');
      declare module 'x' { import y from 'absent' }`,
    'declared.d.ts': 'export interface Shape {}',
    'value.ts': 'export const value = 1; export type Kind = number',
    'value.js': 'stale build',
    'legacy.cts': 'export = 1',
    'view.tsx': 'export const view = <T,>(t: T) => <p>{t}</p>',
  };
  expect(await emitted(files, { entry: 'main.ts' })).toEqual([
    'value.ts',
    'legacy.cts',
    'view.tsx',
    'main.ts',
  ]);
});

test('other files come out byte for byte and are never scanned', async () => {
  const png = Buffer.from([0xef, 0xbb, 0xbf, 0x89, 0, 0xff, 0xfe]);
  const files = await traceIn(
    project({
      'main.js': `import './a.png'; import './b.less'`,
      'a.png': png,
      'b.less': `@import './absent'; require('x')`,
    }),
  );
  expect(namesOf(files)).toEqual(['a.png', 'b.less', 'main.js']);
  expect(files[0].contents).toEqual(png);
});

test.for([
  `if (process.env.NODE_ENV === 'production') { require('./a') } else { require('./b') }`,
  `if ("production" != process.env.NODE_ENV) { require('./b') } else { require('./a') }`,
  `if (process.env.NODE_ENV === 'production') require('./a'); else if (x) require('./b')`,
  `if (process.env.NODE_ENV === 'production') { require('./a') } else { if (x) { require('./b') } }`,
  `module.exports = process.env.NODE_ENV !== 'production' ? require('./b') : require('./a')`,
  `process.env.NODE_ENV === 'production' && require('./a');\nprocess.env['NODE_ENV'] === 'production' || import('./b')`,
  `if (x && !(process.env.NODE_ENV === 'production')) require('./b'); if (process.env.NODE_ENV == 'production') require('./a')`,
])('only the live side is traced of %s', async (source) => {
  const files = { ...LEAVES, 'main.js': source };
  expect(await emitted(files, { env: { NODE_ENV: 'production' } })).toEqual(['a.js', 'main.js']);
  expect(await emitted(files, { env: { NODE_ENV: 'development' } })).toEqual(['b.js', 'main.js']);
});

test.for([
  `if (process.env.NODE_ENV === 'production' || x) { require('./a') }`,
  `// if (process.env.NODE_ENV === 'production') {\nrequire('./a')\n// }`,
  `if (process.env.NODE_ENV === 'production') { require('./a') } require('./a')`,
])('a require that may run is traced in %s', async (source) => {
  expect(await emitted({ ...LEAVES, 'main.js': source })).toEqual(['a.js', 'main.js']);
});

test('a computed specifier is a warning, and one inside try that does not resolve is nothing', async () => {
  const onWarning = vi.fn();
  const main = `try { require('absent'); require('fs') } catch {}\nrequire('./' + name); import(name); import('https://example.test/a.js')`;
  expect(await emitted({ 'main.js': main }, { onWarning })).toEqual(['main.js']);
  expect(onWarning.mock.calls.map(([{ code, line, column }]) => [code, line, column])).toEqual([
    ['COMPUTED_SPECIFIER', 2, 9],
    ['COMPUTED_SPECIFIER', 2, 30],
  ]);
  expect(onWarning.mock.calls[0][0].reason).toMatch(/^This require is computed.*Use a plain string/);
});

test('matchers replace detection, also in a language that cannot be parsed', async () => {
  const matchers = (file) => [...String(file.contents).matchAll(/#= need (\S+)/g)].map((match) => match[1]);
  const files = {
    ...LEAVES,
    'main.js': `//#= need ./x\nrequire('./a')`,
    'x.coffee': '#= need ./b\nf = -> 1',
  };
  expect(await emitted(files, { matchers, extensions: ['.js', '.coffee'] })).toEqual([
    'b.js',
    'x.coffee',
    'main.js',
  ]);
});

test('transform runs on each file before it is scanned, and may wait, rename or replace it', async () => {
  async function transform(file) {
    if (file.extname !== '.tpl') return file.stem === 'main' ? `${file.contents}; require('./b')` : undefined;
    return Object.assign(file.clone(), { extname: '.js', contents: Buffer.from(`require('./a')`) });
  }
  const files = { ...LEAVES, 'main.js': `require('./t.tpl')`, 't.tpl': '{{' };
  expect(await emitted(files, { transform })).toEqual(['a.js', 't.js', 'b.js', 'main.js']);
});

test('include brings in what a transpiler will inject', async () => {
  const files = await traceIn(project({ 'main.js': '', 'node_modules/r/jsx.js': '' }), {
    include: ['r/jsx'],
  });
  expect(namesOf(files)).toEqual(['node_modules/r/jsx.js', 'main.js']);
  expect(files[1].trace.included).toContainEqual(
    expect.objectContaining({ value: 'r/jsx', id: 'r@/jsx.js' }),
  );
});
