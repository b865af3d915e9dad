import { expect, test } from 'vitest';

const ONE = { 'a.js': 'export default 1' };
/** Read as a division, this pattern starts a comment that hides the rest of its line. */
const PATTERN = String.raw`/^https?:\/\//.test('http://')`;
const LOAD = `import('./a.js').then((a) => out(a.default))`;

/** Valid programs, and what Node or RequireJS gives for them. `defaultName` is the name of an anonymous default export. */
const programs = (defaultName) => [
  [
    'a regular expression after for await',
    { ...ONE, 'main.js': `(async () => { for await (const s of [0]) ${PATTERN} && ${LOAD}\n})()` },
    [1],
  ],
  ...['with ({})', 'label: {}', 'switch (0) {} {{}}', 'var a\n', 'out\n{}', `import './a.js'\n`].map(
    (before) => [
      `a regular expression after ${JSON.stringify(before)}`,
      { ...ONE, 'main.js': `${before} ${PATTERN} && ${LOAD}` },
      [1],
    ],
  ),
  [
    'a division after a function',
    { 'main.js': `var n = function () {} / 2; out(require('./a')); n = n / 2`, 'a.js': 'module.exports = 1' },
    [1],
  ],
  ['import() before a block', { 'main.js': `import('./a.js')\n{ }`, 'a.js': 'out(1)' }, [1]],
  ['a spread import.meta', { 'main.js': `out(typeof { ...import.meta }.url); export {}` }, ['string']],
  [
    'an ideographic space before export',
    { 'main.js': `import * as a from './a.js'; out(a.a)`, 'a.js': '// c\n\u3000export const a = 1' },
    [1],
  ],
  [
    'a byte-order mark where two files were joined',
    {
      'main.js': `import { b } from './a.js'; out(b)`,
      'a.js': 'export const a = 1;\n\ufeffexport const b = 2',
    },
    [2],
  ],
  [
    'a comment that ends at a line separator',
    { 'main.js': `// c\u2028out(require('./a'))`, 'a.js': 'module.exports = 1' },
    [1],
  ],
  [
    'a script inside an HTML comment',
    { 'main.js': `<!-- require('./absent')\nout(1)\n--> require('./absent')` },
    [1],
  ],
  [
    'a shebang that holds a quote and a glob',
    { ...ONE, 'main.js': `#!/usr/bin/env -S deno --allow-read=/*\nimport a from './a.js'; out(a) /* */` },
    [1],
  ],
  ['require?.()', { 'main.js': `out(require?.('./a'))`, 'a.js': 'module.exports = 1' }, [1]],
  [
    'new require(), lexed and parsed',
    {
      'main.js': `out(new require('./a').a, require('./b').a)`,
      'a.js': 'exports.a = 1',
      'b.js': `module.exports = new require('./c'); var load = require`,
      'c.js': 'exports.a = 2',
    },
    [1, 2],
  ],
  [
    'an export that eval assigns',
    {
      'main.js': `import { a, b, run } from './a.js'; out(a, run('b = 4'), b)`,
      'a.js': `export let a = 1; eval('a = 2'); export let b = 3; export function run(code) { return eval(code) }`,
    },
    [2, 4, 4],
  ],
  [
    'a const in a cycle stays constant',
    {
      'main.js': `import './a.js'; export function f() {}`,
      'a.js': `import { f } from './main.js'; export function g() { return k }
        export const k = 1
        const tries = [() => k = 2, () => k++, () => [k] = [2], () => ({ k } = {}), () => ({ k = 2 } = {}), () => { for (k of [2]); }]
        for (const attempt of tries) try { attempt(); out('assigned') } catch (error) { out(error.name) }
        k ||= 2; { let k; k = 3; out(k) } out(g())`,
    },
    [...Array(6).fill('TypeError'), 3, 1],
  ],
  [
    'a top-level const named module',
    {
      'main.js': `import './a.js'; out(app.name)`,
      'a.js': `const module = { name: 'app' }; globalThis.app = module`,
    },
    ['app'],
  ],
  [
    'let exports beside module.exports',
    {
      'main.js': `out(require('./a'))`,
      'a.js': `'use strict'; let b = 1, // two\n exports = { b }; module.exports = exports`,
    },
    [{ b: 1 }],
  ],
  ['a class named require', { 'main.js': `class require { static a = 1 } out(require.a)` }, [1]],
  [
    'a pattern that declares module',
    { 'main.js': `const { module, a: [exports] } = { module: 1, a: [2] }; out(module, exports)` },
    [1, 2],
  ],
  [
    'a const named define in CommonJS',
    { 'main.js': `const define = (a) => a; exports.a = define(1); out(exports.a)` },
    [1],
  ],
  [
    'a const named define in an ES module',
    { 'main.js': `const define = 1, module = 2; out(define, module); export {}` },
    [1, 2],
  ],
  [
    'a const named define in AMD',
    { 'main.js': `const define = 1; require(['a'], (a) => out(a, define))`, 'a.js': 'define(() => 2)' },
    [2, 1],
  ],
  ['a const named requirejs in AMD', { 'main.js': `const requirejs = 1; define(() => out(requirejs))` }, [1]],
  [
    'an AMD file that tests for module',
    {
      'main.js': `define(['a'], function (a) { out(a) })`,
      'a.js': `define(function () { if (typeof module !== 'undefined' && module.exports) { module.exports = 2 }; return 1 })`,
    },
    [1],
  ],
  [
    'an AMD file that holds a UMD wrapper',
    {
      'main.js': `define(['a'], function (a) { out(a) })`,
      'a.js': `(function () { define(['b'], function (b) { return [b, typeof define, typeof exports] }) })()`,
      'b.js': 'define(() => 2)',
    },
    [[2, 'function', 'undefined']],
  ],
  [
    'define passed as an argument',
    {
      'main.js': `define(['a', 'c'], out)`,
      'a.js': `(function (define) { define(['b'], function (b) { return b }) })(define)`,
      'b.js': 'define(() => 2)',
      'c.js': `!function (w, d) { d(['b'], function (b) { return b + 1 }) }.call(this, this, define)`,
    },
    [2, 3],
  ],
  [
    'a relative id in a named AMD module',
    {
      'main.js': `define(['a'], out)`,
      'a.js': `define('lib/x', ['./b'], (b) => b); define('ui/y', ['./b'], (b) => b);
        define('lib/z', function (require) { return require('./c') }); define('a', ['lib/x', 'ui/y', 'lib/z'], (x, y, z) => [x, y, z])`,
      'lib/b.js': `define(() => 'lib/b')`,
      'lib/c.js': `define(() => 'lib/c')`,
      'ui/b.js': `define(() => 'ui/b')`,
      'b.js': `define(() => 'b')`,
    },
    [['lib/b', 'ui/b', 'lib/c']],
  ],
  [
    'CommonJS that holds a UMD and a computed require',
    {
      'main.js': `var wrap = (f) => { var m = { exports: {} }; f(m.exports, m); return m.exports };
        var library = wrap(function (exports, module) {
          (function (f) { typeof define === 'function' && define.amd ? define(f) : typeof exports === 'object' ? module.exports = f() : 0 })(() => 42)
        });
        require('./a'); out(library); var load = (name) => require(name)`,
      'a.js': 'module.exports = 1',
    },
    [42],
  ],
  [
    'imports and exports that end at a line break, before a bracket',
    { ...ONE, 'main.js': `import a from './a.js'\n[1].forEach((n) => out(n + a))\nexport { a }\n(out)(3)` },
    [2, 3],
  ],
  [
    'an anonymous default function before a parenthesis',
    { 'main.js': `import f from './a.js'; out(f.name)`, 'a.js': 'export default function () {}\n(out)(1)' },
    [1, defaultName],
  ],
  [
    'an anonymous default class that reads its name at once',
    { 'main.js': `import './a.js'`, 'a.js': 'export default class { static tag = out(this.name) }' },
    [defaultName],
  ],
  [
    'members named like the host’s variables',
    {
      'main.js': `class A { require(x) { return x } module = 1; static exports = 2; get define() { return 3 } }
        out(new A().require('./absent'), A.exports, require('./a'))`,
      'a.js': 'module.exports = 1',
    },
    ['./absent', 2, 1],
  ],
  [
    'an exported function and class that are replaced',
    {
      'main.js': `import { f, A } from './a.js'; out(f(), A)`,
      'a.js': `export function f() { return 1 }\nf = () => 2\nexport class A {}\nA = 3`,
    },
    [2, 3],
  ],
  [
    'a module with its own process, global and require',
    {
      'main.js': `import process from './a.js'; const global = 1, require = (x) => x, Object = 3; out(process.env, global, require('q'))`,
      'a.js': 'export default { env: 5 }',
    },
    [5, 1, 'q'],
  ],
  [
    'define that is only tried',
    {
      'main.js': `out(require('./a'))`,
      'a.js': `try { define(() => 1) } catch (error) { module.exports = 2 }`,
    },
    [2],
  ],
  [
    'await and yield as names',
    {
      'main.js': `var await = (x) => x, yield = 2; out(await (require('./a')), yield)`,
      'a.js': 'module.exports = 1',
    },
    [1, 2],
  ],
  [
    'a quote in a regular expression after a block',
    { 'main.js': `{ out(0) }\n{} /'/.test('') || out(require('./a')) //'`, 'a.js': 'module.exports = 1' },
    [0, 1],
  ],
  [
    'a declaration over several lines, before an export with a comment',
    {
      'main.js': `import { b } from './a.js'; out(b)`,
      'a.js': `export var a = function ()\n{}, b = 2; export /* last */ const c = 3`,
    },
    [2],
  ],
];

export function testOddCode({ stage, outputOf }) {
  // A minifier renames functions and classes.
  test.for(programs(stage === 'minified link' ? expect.any(String) : 'default'))(
    '%s',
    async ([title, files, expected]) => {
      const output = outputOf(files, { onWarning() {} });
      if (stage !== 'globalize' && title === 'a const in a cycle stays constant')
        await expect(output).rejects.toMatchObject({
          line: 3,
          reason: expect.stringContaining('const variable'),
        });
      else expect(await output).toEqual(expected);
    },
  );
}
