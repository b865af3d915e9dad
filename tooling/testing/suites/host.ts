import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createContext, runInContext } from 'node:vm';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { openPage } from '../browser.js';
import { concatenate } from '../bundle.js';
import { project } from '../project.js';

const PLUGINS = {
  'main.js': `const Function = 0;
    const load = (name, options) => import('./plugins/' + name, options).then((m) => m.default, (e) => e.code || e.message);
    const names = ['early.js', 'late.js', 'broken.js', 'absent.js'];
    globalThis.result = Promise.all([...names.map((name) => load(name)), load('a.json', { with: { type: 'json' } })])`,
  'plugins/early.js': `export default 'bundled'`,
};
const SERVED = {
  'js/plugins/late.js': `export default 'served'`,
  'js/plugins/broken.js': `throw new TypeError('its own error')`,
  'js/plugins/a.json': '1',
};
const LOADED = ['bundled', 'served', 'its own error', 'MODULE_NOT_FOUND', 1];

const printed = (...args) =>
  JSON.parse(execFileSync(process.execPath, ['--no-warnings', ...args], { encoding: 'utf8' }));

export function testHost({ stage, built, bundle, outputOf }) {
  test.for(['script', 'esm'])(
    'as %s, a computed import() of a name that is not in the bundle goes to the host, from the bundle',
    async (format, context) => {
      const files = await built(project(PLUGINS), { format });
      const linked = Object.fromEntries(files.map((file) => [`js/${file.relative}`, file.contents]));
      const root = project({
        ...(stage === 'globalize' ? { 'js/main.js': concatenate(files) } : linked),
        ...SERVED,
        'package.json': '{ "type": "module" }',
        'node.js': `import './js/main.js'; console.log(JSON.stringify(await result))`,
        'index.html': `<script ${format === 'esm' ? 'type="module"' : ''} src="js/main.js"></script>`,
      });
      expect(printed(join(root, 'node.js'))).toEqual(LOADED);
      const { page } = await openPage(context, root);
      // The server does not give JSON the type that a module needs.
      expect(await page.evaluate('result')).toEqual(LOADED.with(-1, 'MODULE_NOT_FOUND'));
    },
  );

  test('that needs no import() in a script, and no eval for a name that is in the bundle', async () => {
    const main = `['early', 'late'].forEach(function (name) {
      import('./plugins/' + name + '.js').then(function (m) { out(m.default) }, function (e) { out(e.code, e.cause.name) }) })`;
    const code = await bundle({ ...PLUGINS, 'main.js': main });
    const lowered = (has) => transformSync(code, { supported: { 'dynamic-import': has } }).code;
    expect(lowered(false)).toBe(lowered(true));

    const log = [];
    const out = (...values) => log.push(...values);
    runInContext(code, createContext({ out }, { codeGeneration: { strings: false } }));
    await new Promise(setImmediate);
    expect(log.sort()).toEqual(['EvalError', 'MODULE_NOT_FOUND', 'bundled']);
  });

  test('import.meta.url in an ES module for Node is the bundle in the entry, and lies beside it elsewhere', async () => {
    const code = await bundle(
      {
        'main.js': `import url from './lib/a#.js'; console.log(JSON.stringify([import.meta.url, url]))`,
        'lib/a#.js': 'const { url } = import.meta; export default url',
      },
      { format: 'esm', platform: 'node' },
    );
    const root = project({ 'a b/app.mjs': code });
    const urls = ['a b/app.mjs', 'a b/lib/a#.js'].map((path) => pathToFileURL(join(root, path)).href);
    expect(printed(join(root, 'a b/app.mjs'))).toEqual(urls);
  });

  test.for([
    ['browser', ['100%25.png', 'a%23b.png', 'a%2520b.png', 'q%3F/a.png', 'a%3Ab.png', 'é (1).png']],
    ['node', ['100%.png', 'a#b.png', 'a%20b.png', 'q?/a.png', 'a:b.png', 'é (1).png']],
  ])('with no public path, an asset for %s is %j', async ([platform, expected]) => {
    const names = ['100%.png', 'a#b.png', 'a%20b.png', 'q?/a.png', 'a:b.png', 'é (1).png'];
    const main = `out(${names.map((name) => `require('./${name}')`)})`;
    const files = { 'main.js': main, ...Object.fromEntries(names.map((name) => [name, ''])) };
    expect(await outputOf(files, { platform })).toEqual(expected);
  });

  test('a regular expression and a tagged template keep their text', async () => {
    const main = `const is = function () { return/^[é😀/]\\/$/u }; out(is().source, is().test('😀/'), String.raw\`é\\u00e9\`)`;
    expect(await outputOf({ 'main.js': main })).toEqual(['^[é😀/]\\/$', true, 'é\\u00e9']);
  });
}
