import { expect, test } from 'vitest';
import { realm } from '../bundle.js';

const ONE = { 'one.js': 'module.exports = 1' };

export function testCommonJs({ stage, bundle, outputOf }) {
  test.for([
    [
      'a module runs when it is first required, and once',
      {
        'main.js': `out('a'); if (out.no) require('./never'); require('./b'); require('./b')`,
        'b.js': `out('b')`,
        'never.js': `out('never')`,
      },
      ['a', 'b'],
    ],
    [
      'a cycle sees what has been exported so far',
      {
        'main.js': `exports.a = 1; out(require('./b')); exports.z = 1`,
        'b.js': `exports.saw = Object.keys(require('./main'))`,
      },
      [{ saw: ['a'] }],
    ],
    [
      'this is exports, and in a plain script the global object',
      { 'main.js': `require('./plain'); out(this === exports)`, 'plain.js': 'out(this === globalThis)' },
      [true, true],
    ],
    [
      'a local require is left alone',
      { 'main.js': `(function (require) { out(require('./ghost')) })(String)` },
      ['./ghost'],
    ],
    [
      'a missing module inside try throws when it is reached',
      { 'main.js': `try { require('absent') } catch (error) { out(error.code) }` },
      ['MODULE_NOT_FOUND'],
    ],
    [
      'a link and its target are one module',
      {
        'main.js': `out(require('./real') === require('./link'))`,
        'real.js': 'exports.a = 1',
        'link.js': { linkTo: 'real.js' },
      },
      [true],
    ],
    [
      'what the browser field maps to false is empty',
      {
        'main.js': `out(require('fs'), require('./n'))`,
        'n.js': 'throw 1',
        'package.json': '{"browser":{"fs":false,"./n.js":false}}',
      },
      [{}, {}],
    ],
    [
      'JSON is what JSON.parse gives',
      {
        'main.js': `var d = require('./d'); out(Object.keys(d), d.s, Object.is(d.z, -0), require('./d.json') === d)`,
        'd.json': '{"__proto__":{"x":1},"s":"\u2028","z":-0}',
      },
      [['__proto__', 's', 'z'], '\u2028', true, true],
    ],
    [
      'an asset is its path',
      { 'main.js': `out(require('./img/a b.png'))`, 'img/a b.png': 'x' },
      ['img/a b.png'],
    ],
    [
      'a shebang and a last comment are harmless',
      {
        'main.js': `#!/usr/bin/env node\nout(require('./c')) // end`,
        'c.js': '#!/bin/sh\nmodule.exports = 1 // end',
      },
      [1],
    ],
    [
      'strict and sloppy files keep their modes',
      {
        'main.js': `require('./s'); out(function () { return !this }())`,
        's.js': `// first\n'use strict'; out(function () { return !this }(), module.id)`,
      },
      [true, 's.js', false],
    ],
    [
      'strings and templates are untouched',
      {
        'main.js':
          "var s =\n'use strict';\nout(s, `a\n//# sourceMappingURL=a.map\n`)\n/*# sourceMappingURL=b.map */",
      },
      ['use strict', 'a\n//# sourceMappingURL=a.map\n'],
    ],
    [
      'global and the file’s names are supplied',
      {
        'main.js': `require('./lib/a'); out(__dirname)`,
        'lib/a.js': 'out(global === globalThis, __filename, __dirname)',
      },
      [true, '/lib/a.js', '/lib', '/'],
    ],
    [
      'process.env is shared, and holds only what was listed',
      { 'main.js': `process.env.A = 'a'; require('./b')`, 'b.js': 'const { env } = process; out(env)' },
      [{ NODE_ENV: 'development', A: 'a' }],
    ],
    [
      'a test for Node gets a true answer',
      { 'main.js': `out(typeof process == 'object' && process.versions.node)` },
      [false],
    ],
    [
      'a module may declare the supplied names itself',
      {
        'main.js': `const process = require('./one'), global = 2; let __dirname; out(process + global, process.env)`,
        ...ONE,
      },
      [3, undefined],
    ],
    [
      'require.main, module.parent and require.resolve work',
      {
        'main.js': `out(require.main === module); require('./b')`,
        'b.js': `out(require.main === module, module.parent.id, require.resolve('./one'), require('./one'))`,
        ...ONE,
      },
      [true, false, stage === 'globalize' ? 'main.js' : undefined, 'one.js', 1],
    ],
    [
      'import() works from CommonJS',
      { 'main.js': `import('./one').then((ns) => out(ns.default, module.id))`, ...ONE },
      [1, 'main.js'],
    ],
    [
      'requiring an ES module gives live exports marked __esModule',
      {
        'main.js': `var m = require('./e'); m.bump(); out(m.n, m.__esModule, Object.keys(m))`,
        'e.js': 'export let n = 0; export function bump() { n++ }',
      },
      [1, true, ['bump', 'n']],
    ],
  ])('%s', async ([, files, expected]) => {
    expect(await outputOf(files)).toEqual(expected);
  });

  test('requiring a module with top-level await is an error', async () => {
    const output = outputOf({
      'main.js': `try { require('./e') } catch (error) { out(error.code) }`,
      'e.js': 'await 1',
    });
    if (stage === 'globalize') expect(await output).toEqual(['ERR_REQUIRE_ASYNC_MODULE']);
    else await expect(output).rejects.toMatchObject({ code: 'REQUIRE_ASYNC_MODULE', line: 1, column: 7 });
  });

  test('a UMD file takes its CommonJS branch, and never sees the page’s define', async () => {
    const files = {
      'main.js': `out(require('./a').v, require('./b').v)`,
      'a.js': `(function (f) { typeof define == 'function' && define.amd ? define([], f) : (module.exports = f()) })(function () { return { v: 1 } })`,
      'b.js': `(function (root) { if (typeof define == 'function') define({}); else if (typeof exports == 'object') exports.v = root === globalThis })(this)`,
    };
    expect(await outputOf(files, { before: `function define() { out('page') } define.amd = {}` })).toEqual([
      1,
      true,
    ]);
  });

  test('externals come from the host’s require or from a global', async () => {
    const files = {
      'main.js': `import $, { fn } from 'jquery'; import host from 'host/x'; out($.name, fn, host, require('host'))`,
    };
    const options = { external: { jquery: 'lib.jQuery', host: true } };
    const before = `var lib = { jQuery: Object.assign(function jQuery() {}, { fn: 1 }) }; function require(id) { return 'from ' + id }`;
    expect(await outputOf(files, { ...options, before })).toEqual(['jQuery', 1, 'from host/x', 'from host']);
    await expect(outputOf(files, options)).rejects.toThrow(
      "'main.js' needs the external module 'jquery', but there is no global lib.jQuery.",
    );
  });

  test('on Node, modules see the real process with the listed variables over it', async () => {
    const code = await bundle(
      { 'main.js': `process.exitCode = 3; out({ ...process.env }, process.cwd())` },
      { platform: 'node', env: { NODE_ENV: 'test' } },
    );
    const host = { env: { HOME: 'h', NODE_ENV: 'host' }, cwd: () => 'here' };
    const { log, run } = realm({ process: host });
    run(code);
    expect(log).toEqual([{ HOME: 'h', NODE_ENV: 'test' }, 'here']);
    expect([host.exitCode, host.env.NODE_ENV]).toEqual([3, 'host']);
  });
}
