import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { concat } from 'galvatron-concat';
import { globalize } from 'galvatron-globalize';
import { describe, expect, test } from 'vitest';
import { openPage } from '#testing/browser';
import { each, realm } from '#testing/bundle';
import { buildSite, FINISHERS } from '../testing/sites.js';

const SITE = {
  'a.js': `import './a.css'; import text from './text.css?inline'; import loadOld from './old.cjs';
    const look = (name) => getComputedStyle(document.body)[name];
    globalThis.app = { look, text, loadOld, load: () => import('./lazy.js'), theme: (name) => import(\`./themes/\${name}.js\`),
      async sheet() { await import('./alone.css') }, bare() { import('./bare.css') } };`,
  'a.css': 'body { top: 1px }',
  'lazy.js': `import './lazy.css'; export const seen = typeof document === 'object' && app.look('top')`,
  'lazy.css': '@import "/blocked.css"; body { top: 2px }',
  'old.cjs': `module.exports = () => import('./themes/dark.js')`,
  'themes/dark.js': `import './dark.css'`,
  'themes/dark.css': 'body { left: 3px }',
  'themes/light.js': `import './light.css'`,
  'themes/light.css': 'body { left: 4px }',
  'alone.css': 'body { right: 5px }',
  'bare.css': 'body { bottom: 6px }',
  'text.css': '@import "./more/text.css";',
  'more/text.css': 'body { top: 9px; background: url(dot.svg) }',
  'more/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
};

/** Runs in the page. */
async function loadAll() {
  const { look, load, theme, loadOld, sheet, bare, text } = window.app;
  const log = [look('top'), ...(await Promise.all([load(), load()])).map(({ seen }) => seen)];
  for (const step of [loadOld, () => theme('light'), () => theme('dark')])
    log.push(await step().then(() => look('left')));
  log.push(await sheet().then(() => look('right')));
  bare();
  while (look('bottom') === 'auto') await new Promise(requestAnimationFrame);
  document.head.append(Object.assign(document.createElement('style'), { textContent: text }));
  return [...log, look('backgroundImage').replace(location.origin, '')];
}

const WAYS = { ...FINISHERS, 'concat into a folder': () => [globalize(), concat('js/app.js')] };

describe.for([
  ['concat', 'auto'],
  ['concat with a function', '/site'],
  ['concat into a folder', 'auto'],
  ['link as a script', 'auto'],
  ['link as modules', 'auto'],
  ['link as modules', '/site/'],
])('through %s, with the public path %s,', ([way, publicPath]) => {
  test('every kind of import() waits for its sheets, and loads each once', async (context) => {
    const { dist } = await buildSite(SITE, { tracing: { publicPath }, finish: WAYS[way]() });
    const { page, errors, requests } = await openPage(context, dist(), 'pages/of/a.js.html');
    expect(await page.evaluate(loadAll)).toEqual([
      '1px',
      '2px',
      '2px',
      '3px',
      '4px',
      '4px',
      '5px',
      'url("/site/more/dot.svg")',
    ]);
    expect(requests.filter((url) => url.endsWith('/lazy.css'))).toHaveLength(1);
    expect(errors).toEqual([]);
  });
});

describe.for(['concat', 'link as a script'])('through %s,', (way) => {
  test('a sheet that fails rejects the import(), which can be tried again', async (context) => {
    const root = (await buildSite(SITE, { finish: WAYS[way]() })).dist();
    renameSync(join(root, 'site/lazy.css'), join(root, 'away.css'));
    const { page } = await openPage(context, root, 'pages/of/a.js.html');
    const load = () =>
      page.evaluate('app.load().then(({ seen }) => seen, ({ code, message }) => `${code} ${message}`)');
    expect(await load()).toMatch(/^SHEET_NOT_LOADED Cannot load the stylesheet http:.*\/site\/lazy\.css/);
    renameSync(join(root, 'away.css'), join(root, 'site/lazy.css'));
    expect(await load()).toBe('2px');
  });

  test('import() works where there is no page', async () => {
    const { text } = await buildSite(SITE, { finish: WAYS[way]() });
    const { run } = realm({ URL });
    run(text['a.js']);
    expect(await run('app.load()')).toMatchObject({ seen: false });
  });

  test('an import() that a plugin has turned into require() is an error', async () => {
    const lower = each((file) => {
      file.contents = Buffer.from(
        String(file.contents).replace(`import('./lazy.js')`, `require('./lazy.js')`),
      );
    });
    await expect(buildSite(SITE, { finish: [lower, ...WAYS[way]()] })).rejects.toMatchObject({
      code: 'LAZY_IMPORT_LOST',
    });
  });
});
