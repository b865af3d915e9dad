import { expect, test } from 'vitest';

export function testEsModules({ stage, outputOf }) {
  // A minifier renames functions and classes.
  const isMinified = stage === 'minified link';

  test.for([
    [
      'imports are hoisted, and this is undefined',
      { 'main.js': `out(a, this)\nimport a from './a'\n(out)(a.length)`, 'a.js': `export default 'a'` },
      ['a', undefined, 1],
    ],
    [
      'the code is strict, and sees no module, exports or require',
      {
        'main.js': `export {}; try { x = 1 } catch { out(typeof module, typeof exports, typeof require, typeof define) }`,
      },
      Array(4).fill('undefined'),
      'var module = {}, exports = {}, require = 1, define = 1',
    ],
    [
      'a namespace is sorted, sealed and tagged',
      {
        'main.js': `import * as ns from './a'; out(Object.keys(ns), Object.isExtensible(ns), ns[Symbol.toStringTag], Object.getPrototypeOf(ns), Reflect.set(ns, 'b', 2))`,
        'a.js': 'export let b, a; export default 1',
      },
      [['a', 'b', 'default'], false, 'Module', null, false],
    ],
    [
      'a name that two stars give is left out, unless it is the same variable',
      {
        'main.js': `import * as ns from './all'; out(Object.keys(ns))`,
        'all.js': `export * from './a'; export * from './b'`,
        'a.js': 'export let clash, same',
        'b.js': `export let clash; export { same } from './a'`,
      },
      [['same']],
    ],
    [
      'an imported name that is exported again stays live',
      {
        'main.js': `import { m, ns } from './b'; ns.set(); out(m)`,
        'b.js': `import { n } from './a'; import * as ns from './a'; export { n as m, ns }`,
        'a.js': 'export let n = 0; export const set = () => n = 5',
      },
      [5],
    ],
    [
      'export default takes a value, and not a variable',
      {
        'main.js': `import n, { set } from './a'; set(); out(n)`,
        'a.js': 'let n = 1; export default n; export const set = () => n++',
      },
      [1],
    ],
    [
      'anonymous defaults are named default',
      {
        'main.js': `import a from './a'; import b from './b'; import c from './c'; out(a.name, b.name, c.name)`,
        'a.js': 'export default () => {}',
        'b.js': 'export default class extends Object {}\n[1].length',
        'c.js': 'export default async function*(){}',
      },
      isMinified ? Array(3).fill(expect.any(String)) : Array(3).fill('default'),
    ],
    [
      'export * passes on CommonJS',
      {
        'main.js': `import { a } from './all'; import * as ns from './all'; out(a, Object.keys(ns))`,
        'all.js': `export * from './c'`,
        'c.js': 'exports.a = 1; exports.default = 2',
      },
      [1, ['a']],
    ],
    [
      'a default import follows __esModule',
      {
        'main.js': `import a from './a'; import b, * as ns from './b'; out(a, b, ns.x, ns.default)`,
        'a.js': 'exports.__esModule = true; exports.default = 1',
        'b.js': 'exports.x = 2',
      },
      [1, { x: 2 }, 2, { x: 2 }],
    ],
    [
      'a default import follows Node in .mjs',
      {
        'main.js': `import './m.mjs'`,
        'm.mjs': `import a from './a.cjs'; out(a.default)`,
        'a.cjs': 'exports.__esModule = true; exports.default = 1',
      },
      [1],
    ],
    [
      'a default import follows Node under type: module',
      {
        'main.js': `import a from './a.cjs'; out(a.default)`,
        'package.json': '{"type":"module"}',
        'a.cjs': 'exports.__esModule = true; exports.default = 1',
      },
      [1],
    ],
    [
      'import and require each get their condition',
      {
        'main.js': `import a from 'p'; out(a, require('p'))`,
        'node_modules/p/package.json': '{"exports":{"import":"./e.mjs","require":"./c.cjs"}}',
        'node_modules/p/e.mjs': `export default 'esm'`,
        'node_modules/p/c.cjs': `module.exports = 'cjs'`,
      },
      ['esm', 'cjs'],
    ],
    [
      'JSON and assets have a default export',
      {
        'main.js': `import d, { a } from './d.json' with { type: 'json' }; import url from './s/a.css'; out(d, a, url)`,
        'd.json': '{"a":1,"__esModule":true}',
        's/a.css': '',
      },
      [{ a: 1, __esModule: true }, 1, 's/a.css'],
    ],
    [
      'import() runs its module later, and gives the one namespace',
      {
        'main.js': `import * as b from './b'; import('./a').then(async () => out(b === await import('./b'))); out('first')`,
        'a.js': `out('a'); export {}`,
        'b.js': 'export {}',
      },
      ['first', 'a', true],
    ],
    [
      'a module that failed fails again with the same error',
      {
        'main.js': `const get = () => import('./a').catch((error) => error); out(await get() === await get())`,
        'a.js': `out('ran'); await 0; throw new Error()`,
      },
      ['ran', true],
    ],
    [
      'import.meta.url holds the path from the base',
      { 'main.js': `import './a b/c'`, 'a b/c.js': 'out(import.meta.url, import.meta === import.meta)' },
      ['file:///a%20b/c.js', true],
    ],
    [
      'names like ours are not disturbed',
      {
        'main.js': `import { $g, $g1 } from './a'; let $g2_ = 3; out($g, $g1, $g2_)`,
        'a.js': 'export let $g = 1; let $g_default = 2; export default 0; export { $g_default as $g1 }',
      },
      [1, 2, 3],
    ],
    [
      'a function is callable before its module has run, and so are those that it imports',
      {
        'main.js': `import './b'; import { c } from './c'; export function a() { return c() }`,
        'b.js': `import { a } from './main'; out(a())`,
        'c.js': `function c() { return 'early' } export { c }`,
      },
      ['early'],
    ],
    [
      'a cycle sees a class as soon as it is declared',
      {
        'main.js': `import { make } from './b'; export class A {} export const one = 1, two = make(); out(two)`,
        'b.js': `import { A, one } from './main'; export const make = () => A.name + one`,
      },
      [isMinified ? expect.stringMatching(/^\w+1$/) : 'A1'],
    ],
    [
      'a cycle through CommonJS works',
      {
        'main.js': `import { late } from './c'; export function early() { return 1 } export let n = 2; out(late())`,
        'c.js': `var main = require('./main'); out(main.early()); exports.late = () => main.n`,
      },
      [1, 2],
    ],
  ])('%s', async ([, files, expected, before]) => {
    expect(await outputOf(files, { before })).toEqual(expected);
  });

  test.for([
    'n = 1',
    'n += 1',
    'n ||= 1',
    'n++',
    'return++n',
    '(n) = 1',
    '(n)++',
    'n /* why */ = 1',
    'other = n = 1',
    '[n] = [1]',
    '[, [other, n = 1]] = [0, []]',
    '({ n } = { n: 1 })',
    '({ a: { b: n } } = { a: { b: 1 } })',
    "[n, other = '['] = [1]",
    'if (1) [n] = [1]',
    '[n] // why\n = [1]',
    '[n, other] /* why */ = [1]',
    '[other, // why\n n, other] = [0, 1]',
    '[[n], other] = [[1]]',
    '[(n), other] = [1]',
    '({ n, [`]`]: other } = { n: 1 })',
    'other = [[...n], n = 1] = [[]]',
    '++ // why\n n',
    '++ /* why */ (n)',
    '++                    n',
    'n\u00a0= 1',
    'for (n of [1]);',
    'for ([n] of [[1]]) { break }',
    'for (n = 0; n < 1; n++);',
    'n++\n[0].length',
    'if (1) n++\nelse;',
    'new class { a = n = 1\n b }',
    'n = 1; { let n; n = 2 } (function (n) { n = 3 })()',
  ])('an importer sees the export change after %j', async (statement) => {
    const exporter = `var n = 0, other; export { n, n as same }; export const change = () => { ${statement} }`;
    const main = `import { n, same, change } from './a'; out(n); change(); out(n, same)`;
    expect(await outputOf({ 'main.js': main, 'a.js': exporter })).toEqual([0, 1, 1]);
  });

  test('every kind of declaration survives in a module whose functions are hoisted', async () => {
    const main = `
    import './main'
    export function first() { return [a, b, c, d, i, key, E.name, later(), unset] }
    const { a, z: [b] } = { a: 1, z: [2] }, unused = () => {}
    let unset
    (out)('no call')
    if (a) var c = 3; else var c = 4
    export var d = 5
    for (var i = 0; i < 6; i++) { let d = 0; d++ }
    for (var key in { k: 1 });
    class E { static { var d = 9 } }
    function later() { return 'later' }out(first())
    export default (7)`;
    expect(await outputOf({ 'main.js': main })).toEqual([
      'no call',
      [1, 2, 3, 5, 6, 'k', isMinified ? expect.any(String) : 'E', 'later', null],
    ]);
  });

  test('a module that waits below a cycle shows what it has set so far', async () => {
    const files = {
      'main.js': `import './waits'; import './looks'; export { n } from './waits'`,
      'waits.js': 'export const n = 1; await 0',
      'looks.js': `import { n } from './main'; out(n)`,
    };
    expect(await outputOf(files)).toEqual([1]);
  });
}
