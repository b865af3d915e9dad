import { expect, test } from 'vitest';

export function testAmd({ outputOf }) {
  test.for([
    [
      'an ES module imports AMD, which needs CommonJS and an ES module',
      {
        'main.js': `import a, { b } from './a'; out(a, b)`,
        'a.js': `define(['./b', './c'], function (b, c) { return { b: b, c: c.default } })`,
        'b.js': 'module.exports = 1',
        'c.js': 'export default 2',
      },
      [{ b: 1, c: 2 }, 1],
    ],
    [
      'define takes any value',
      {
        'main.js': `out(require('./a'), require('./b'), require('./c'))`,
        'a.js': 'define({ a: 1 })',
        'b.js': `define('b', ['x'])`,
        'c.js': 'define([], function () {})',
      },
      [{ a: 1 }, ['x'], undefined],
    ],
    [
      'the CommonJS sugar works',
      {
        'main.js': `define(function (require, exports, module) { exports.a = require('./a'); out(module.exports, module.id) })`,
        'a.js': 'define(function (r, e, module) { module.exports = 1 })',
      },
      [{ a: 1 }, 'main'],
    ],
    [
      'require, exports and module can be listed',
      {
        'main.js': `out(require('./lib/a'))`,
        'lib/a.js': `define(['module', 'exports', 'require'], function (m, e, r) { e.id = m.id; e.urls = [r.toUrl('./x.png'), r.toUrl('../y'), r.toUrl('z/z.css')] })`,
      },
      [{ id: 'lib/a', urls: ['lib/x.png', 'y', 'z/z.css'] }],
    ],
    [
      'bare ids start from the entry’s folder',
      {
        'main.js': `define(['sub/b'], out)`,
        'sub/b.js': `define(['sub/c'], function (c) { return c })`,
        'sub/c.js': 'define(function () { return 3 })',
      },
      [3],
    ],
    [
      'a cycle gives undefined, or the exports so far',
      {
        'main.js': `define(['./a', './c'], function () {})`,
        'a.js': `define(['./b'], function () { return 1 })`,
        'b.js': `define(['./a'], out)`,
        'c.js': `define(['exports', './d'], function (e, d) { e.v = 2; out(d()) })`,
        'd.js': `define(['./c'], function (c) { return function () { return c.v } })`,
      },
      [undefined, 2],
    ],
    [
      'named modules of one file run when they are needed, in any order',
      {
        'main.js': `define(['k/a'], out); define('k/a', ['./b'], function (b) { return b + 1 }); define('k/b', 6); define('unused', function () { out('ran') })`,
      },
      [7],
    ],
    [
      'a file of named modules runs those that nothing else in it needs',
      { 'main.js': `define('app', ['util'], out); define('util', function () { return 1 })` },
      [1],
    ],
    [
      'a name can come from another file',
      {
        'main.js': `define(['./lib', 'second'], out)`,
        'lib.js': `define('lib', 1); define('second', function () { return 2 })`,
      },
      [1, 2],
    ],
    [
      'require with a list answers after the file has run',
      {
        'main.js': `require.config({}); require(['late', 'a'], out); define('late', 1); out('first')`,
        'a.js': 'define(2)',
      },
      ['first', 1, 2],
    ],
    [
      'a failure goes to the error callback',
      {
        'main.js': `require(['a'], out, function (error) { out(error) })`,
        'a.js': `define(function () { throw 'no' })`,
      },
      ['no'],
    ],
    [
      'text! gives the text, also of a file that is used otherwise',
      {
        'main.js': `define(['text!./t.html', 'text!d.json', './d.json'], out)`,
        't.html': `<b>\n"'`,
        'd.json': '[1]',
      },
      [`<b>\n"'`, '[1]', [1]],
    ],
    [
      'this is the global object, and module is not the host’s',
      {
        'main.js': `out(this === globalThis, typeof define.amd); define(function () { out(typeof module) })`,
      },
      [true, 'object', 'undefined'],
    ],
  ])('%s', async ([, files, expected]) => {
    expect(await outputOf(files, { before: 'var module = {}' })).toEqual(expected);
  });
}
