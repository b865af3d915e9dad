import { describe, expect, test, vi } from 'vitest';
import { each, STAGES } from '#testing/bundle';
import { bundle, through } from '../testing/bundling.js';

const refuse = (warning) => expect.unreachable(warning.message);

/** Like select2, it installs itself only on its AMD branch. */
const PLUGIN = `(function (factory) {
  if (typeof define === 'function' && define.amd) define(['./host'], factory);
  else if (typeof module === 'object') module.exports = function () { return 'cjs' };
})(function (host) { host.plugin = 'amd' });`;
const HOST = { 'host.js': 'module.exports = { plugin: "none" }', 'plugin.js': PLUGIN };

describe.for(STAGES)('through %s', (stage) => {
  const { outputOf } = through(stage);

  test.for([
    [
      'exports gives a variable as the value, and keeps it private',
      { 'main.js': `import a from './a'; out(a, typeof A)`, 'a.js': 'var A = { b: 1 } // end' },
      { './a.js': { exports: 'A.b' } },
      [1, 'undefined'],
    ],
    [
      'needs runs modules first, and makes globals of them',
      {
        'main.js': `require('old')`,
        'node_modules/old/index.js': `'use strict'; out(lib.E, P, function () { return this }())`,
        'node_modules/p/index.js': 'module.exports = 2',
        'lib/e.js': 'export default 1',
      },
      { old: { needs: { 'lib.E': 'lib/e.js', P: 'p' } } },
      [1, 2, undefined],
    ],
    [
      'format chooses a branch',
      { ...HOST, 'main.js': `var value = require('./plugin'); out(require('./host').plugin, value)` },
      { 'plugin.js': { format: 'amd', needs: ['./host'] } },
      ['amd', undefined],
    ],
    [
      'a script under "type": "module" stays a script',
      {
        'package.json': '{ "type": "module" }',
        'main.js': `import './a.js'; out(a, b)`,
        'a.js': '#!/usr/bin/env node\nvar a = 1; this.b = 2',
      },
      { 'a.js': { globals: true } },
      [1, 2],
    ],
    [
      'a UMD file whose value is not used takes its AMD branch',
      { ...HOST, 'main.js': `import host from './host'; import './plugin'; out(host.plugin)` },
      undefined,
      ['amd'],
    ],
    [
      'the same holds for require and for an AMD list',
      {
        ...HOST,
        'main.js': `require('./plugin'); require('./a')`,
        'a.js': `define(['./host', './plugin'], function (host) { out(host.plugin) })`,
      },
      undefined,
      ['amd'],
    ],
    [
      'it keeps CommonJS if one importer uses its value',
      { ...HOST, 'main.js': `import './plugin'; import './a'`, 'a.js': `out(require('./plugin')())` },
      undefined,
      ['cjs'],
    ],
    ...Object.entries({
      'an AMD dependency is missing': PLUGIN.replace('./host', 'absent'),
      'code follows the wrapper': `${PLUGIN} var after`,
      'it is CommonJS that holds a UMD library': `exports.a = 1; ${PLUGIN}`,
    }).map(([title, plugin]) => [
      `it keeps CommonJS if ${title}`,
      { ...HOST, 'plugin.js': plugin, 'main.js': `require('./plugin'); out(require('./host').plugin)` },
      undefined,
      ['none'],
    ]),
    [
      'what a script puts on `this` is its value, as in Node, and is still global',
      {
        'main.js': `out(require('./a'), a)`,
        'a.js': 'this.a = 1; (function () { this.b = 2 }).call(this); new function () { this.c = 3 }',
      },
      undefined,
      [{ a: 1, b: 2 }, 1],
    ],
    [
      'a plugin gets the project’s jQuery, and not one that it ships for its demo',
      {
        'main.js': `out(require('plugin'))`,
        'node_modules/jquery/index.js': `module.exports = 'project'`,
        'node_modules/plugin/index.js': `module.exports = [require('jquery'), require('only')]`,
        'node_modules/plugin/bower_components/jquery/index.js': `module.exports = 'demo'`,
        'node_modules/plugin/bower_components/only/index.js': `module.exports = 'shipped'`,
      },
      undefined,
      [['project', 'shipped']],
    ],
    [
      'an entry may hold nothing but a configuration with deps',
      {
        'main.js': `requirejs.config({ deps: ['a'], paths: { a: 'b' } })`,
        'b.js': 'define(function () { out(1) })',
      },
      undefined,
      [1],
    ],
    [
      'what a configuration cannot find is found as if there were none',
      {
        'main.js': `require.config({ baseUrl: '/static', paths: { p: '//example.test/p' } }); require(['p', 'a'], out)`,
        'node_modules/p/index.js': 'module.exports = 1',
        'a.js': 'define(2)',
      },
      undefined,
      [1, 2],
    ],
  ])('%s', async ([, files, shim, expected]) => {
    expect(await outputOf(files, { shim, onWarning: refuse })).toEqual(expected);
  });

  test('scripts that only a later plugin can read still build', async () => {
    const files = {
      'main.js': `require('./a'); if (__DEV__) require('./a'); var size: number = 1; out(size)`,
      'a.js': 'var size: number = 2',
    };
    const strip = each((file) => {
      file.contents = Buffer.from(String(file.contents).replace(': number', ''));
    });
    expect(await outputOf(files, { define: { __DEV__: false }, between: [strip] })).toEqual([1]);
  });

  test('a plugin may add a require of an included helper to a shimmed script', async () => {
    const files = {
      'main.js': `require('./a'); out(a)`,
      'a.js': 'var a = HELP',
      'help.js': 'module.exports = 1',
    };
    const add = each(
      (file) => (file.contents = Buffer.from(String(file.contents).replace('HELP', `require('./help')`))),
    );
    const options = { shim: { 'a.js': { globals: true } }, include: './help', between: [add] };
    expect(await outputOf(files, options)).toEqual([1]);
  });
});

test.for([
  [
    { 'main.js': `import './a'; import './b'`, 'b.js': 'helper()' },
    /b\.js:1:1.*'\.\/a\.js': \{ globals: true/,
  ],
  [{ 'main.js': `import './a'; helper()` }, /'helper' is declared at the top of \.\/a\.js/],
  [{ 'main.js': `require.config({ paths: { a: root + 'a' } })` }, /main\.js:1:30.*not a literal/],
  [{ 'main.js': `var v; require.config({ shim: { a: { init: () => v } } })` }, /not a literal/],
  [{ 'main.js': `require.config({ deps: ['absent'] })` }, /lists 'absent'/],
  [{ 'main.js': `require(['b'])`, 'b.js': 'require.config({ paths: {} })' }, /read only in an entry/],
  [{ 'main.js': `import './a'; import './b'`, 'b.js': 'var helper = 1; out(helper)' }],
  [{ 'main.js': `import './a'; import './b'; helper()`, 'b.js': 'window.helper = out' }],
])('a warning comes only where the bundle would differ: case %#', async ([files, message]) => {
  const onWarning = vi.fn();
  await bundle({ 'a.js': 'function helper() {}', ...files }, { onWarning });
  const messages = onWarning.mock.calls.map(([warning]) => warning.message);
  expect(messages).toEqual(message ? [expect.stringMatching(message)] : []);
});

test.for([
  [{ './absent.js': {} }, /In the `shim` option: Cannot find '\.\/absent\.js'/],
  [{ './a.js': { needs: ['absent'] } }, /In the `shim` option: .*'absent'/],
  [{ './a.js': { deps: [] } }, /`shim` option must be an object of \{ needs/],
  [{ './main.js': { globals: true } }, /main\.js.*it is an ES module/],
])('a wrong shim is refused: %j', async ([shim, message]) => {
  await expect(bundle({ 'main.js': `import './a'`, 'a.js': '' }, { shim })).rejects.toThrow(message);
});
