import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { openPage } from '#testing/browser';
import { concatenate, STAGES } from '#testing/bundle';
import { project, writeFiles } from '#testing/project';
import { require } from '../testing/installed.js';
import { bundle, through } from '../testing/bundling.js';

const refuse = (warning) => expect.unreachable(warning.message);
const installed = (path) => readFileSync(require.resolve(path), 'utf8');

const SITE = {
  'jquery.js': installed('jquery'),
  'a.js': `var App = App || { parts: [] }, count = 0, unset
    let theme = 'dark'; const LIMIT = window.LIMIT || 2; class Cart {}
    App.parts.push(early());
    function early() { return 'a' }
    function greet() { return 'first' }
    function add(step) { count += step; $('button').text(greet() + count) }
    for (var i = 0; i < 2; i++) for (var key in { k: 1 }) var { x, y: [z] } = { x: 1, y: [2] };
    if (true) { function inBlock() { return 'block' } }`,
  'b.js': `'use strict'
    var App = App || { parts: [] }; var count;
    function greet() { return theme }
    App.parts.push('b'); theme = 'light';
    out(App.parts, count, unset, LIMIT, typeof Cart, early.name, i, key, x, z, inBlock(), this === window);
    out(typeof module, typeof require, typeof define, (function () { return this })());`,
};
const BUTTON = '<button onclick="add(LIMIT); count++; out(count, this.textContent)"></button>';

const APPLICATION = {
  'js/main.js': `requirejs.config({
      baseUrl: 'js/lib',
      paths: { app: '../app', jquery: ['missing/jquery', 'jquery-3'] },
      packages: [{ name: 'shop', location: '../shop', main: 'start.js' }],
      waitSeconds: 3 * 5,
    });
    require.config({
      map: { '*': { log: 'log-2' }, 'app/old': { log: 'log-1' } },
      shim: {
        plugin: ['jquery'],
        dot: { deps: ['base'], exports: 'Dot.inner' },
        made: { deps: ['log'], init(log) { return this.Made + log } },
      },
      config: { 'app/new': { size: -1 }, 'shop/start': { open: true } },
    });
    require(['app/old', 'app/new', 'shop', 'dot', 'made', 'backbone', 'plugin'], function (a, b, shop, dot, made, B) {
      out(a, b, shop, dot, Base, made, $.fn.plugin, B.$ === jQuery, B === Backbone);
    });`,
  'js/app/old.js': `define(['log'], function (log) { return log })`,
  'js/app/new.js': `define(function (require, exports, module) { return [require('log'), module.id, module.config()] })`,
  'js/shop/start.js': `define(['./part', 'module'], function (part, m) { return [part, m.id, m.config()] })`,
  'js/shop/part.js': `define(['module'], function (m) { return [m.id, m.config()] })`,
  'js/lib/log-1.js': 'define(function () { return 1 })',
  'js/lib/log-2.js': 'define(function () { return 2 })',
  'js/lib/base.js': 'var Base = 2;',
  'js/lib/dot.js': 'var Dot = { inner: Base + 1 };',
  'js/lib/made.js': `var Made = 'made';`,
  'js/lib/plugin.js': `jQuery.fn.plugin = 'plugin';`,
  'js/lib/jquery-3.js': installed('jquery'),
  'js/lib/backbone.js': installed('backbone/backbone.js'),
  'js/lib/underscore.js': installed('underscore/underscore-umd.js'),
};

/** What a page logs, after a click on its button if it has one. */
async function logOf(context, root, html, length) {
  writeFiles(root, { 'index.html': `<!doctype html>${html}` });
  const { page, log, errors } = await openPage(context, root);
  await page.evaluate(`document.querySelector('button')?.click()`);
  await expect.poll(async () => (errors.length > 0 ? errors : (await log()).length)).toBe(length);
  return log();
}

test('a site of plain scripts does what it does with script tags', async (context) => {
  const names = Object.keys(SITE);
  const root = project({ ...SITE, 'main.js': names.map((name) => `import './${name}';`).join('') });
  const tags = names.map((name) => `<script src="${name}"></script>`).join('');
  const expected = await logOf(context, root, BUTTON + tags, 18);
  const shim = Object.fromEntries(names.map((name) => [name, { globals: true }]));
  for (const stage of STAGES) {
    writeFiles(root, {
      'app.js': concatenate(await through(stage).built(root, { shim, onWarning: refuse })),
    });
    expect(await logOf(context, root, `${BUTTON}<script src="app.js"></script>`, 18), stage).toEqual(
      expected,
    );
  }
});

test('a RequireJS application does what it does under RequireJS', async (context) => {
  const root = project({ ...APPLICATION, 'require.js': installed('requirejs/require.js') });
  const expected = await logOf(context, root, '<script src="require.js" data-main="js/main"></script>', 9);
  for (const stage of STAGES) {
    const files = await through(stage).built(root, { entry: 'js/main.js', onWarning: refuse });
    writeFiles(root, { 'app.js': concatenate(files) });
    expect(await logOf(context, root, '<script src="app.js"></script>', 9), stage).toEqual(expected);
  }
});

test('a script that needs the global jQuery gets a warning that names the shim', async () => {
  const onWarning = vi.fn();
  const files = { 'main.js': `import './jquery'; import './b'`, 'b.js': 'jQuery.fn.b = 1' };
  await bundle({ ...files, 'jquery.js': SITE['jquery.js'] }, { onWarning });
  const messages = onWarning.mock.calls.map(([warning]) => warning.message);
  expect(messages).toEqual([expect.stringMatching(/needs: \{ jQuery: '\.\/jquery\.js'/)]);
});
