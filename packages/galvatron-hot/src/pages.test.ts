import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Transform } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { concat } from 'galvatron-concat';
import { html } from 'galvatron-html';
import { styles } from 'galvatron-styles';
import { watch } from 'galvatron-watch';
import gulpSass from 'gulp-sass';
import * as sass from 'sass';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serveFolder } from '#testing/browser';
import { writeFiles } from '#testing/project';
import { createSite, eventually, openSite, openTab } from './testing/sites.js';

const SELF = 'import.meta.hot.accept();';
const style = (name, of = 'document.body') => `getComputedStyle(${of}).${name}`;
/** Gathers in `seen` each value that the page has while its sheets are swapped. */
const WATCH_ORDER = `window.seen = new Set();
  new MutationObserver(() => seen.add(${style('order')})).observe(document.head, { childList: true })`;
const image = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`;
const pageWith = (...scripts) =>
  `<!doctype html><body>${scripts.map((name) => `<script src="${name}"></script>`).join('')}`;

/** A stage that can be made to hold its files, as a slow plugin or disk does. */
function createBrake() {
  let released = Promise.resolve();
  const brake = {
    held: 0,
    apply: () => void (released = new Promise((resolve) => (brake.release = resolve))),
    stage: () => [
      new Transform({
        objectMode: true,
        transform(file, _encoding, done) {
          brake.held++;
          released.then(() => done(null, file, brake.held--));
        },
      }),
    ],
  };
  return brake;
}

describe('stylesheets', () => {
  test('change before they are written, with no unstyled moment and with their URLs right', async (context) => {
    const brake = createBrake();
    const sheet = (order) =>
      `body { order: ${order}; background: url(./a.svg) } body::after { content: "url(x)" }`;
    const { edit, shows, read, url, loads } = await openSite(
      context,
      {
        'dist/index.html': '<link rel="stylesheet" href="css/app.css"><body><script src="app.js"></script>',
        'main.js': "import './a.css'",
        'a.css': sheet(1),
        'a.svg': image(1),
      },
      { sheets: () => styles('css/app.css'), after: brake.stage },
    );
    await read(WATCH_ORDER);
    brake.apply();
    const built = edit({ 'a.css': sheet(2) });
    await shows(style('order')).toBe('2');
    expect(
      await read(`[${style('backgroundImage')}, ${style('content', "document.body, '::after'")}]`),
    ).toEqual([`url("${url}a.svg")`, '"url(x)"']);
    brake.release();
    await built;
    await shows('[...document.head.children].map((each) => /hot=/.test(each.href))').toEqual([true]);
    expect([await read(`[${style('order')}, ...seen]`), loads()]).toEqual([['2', '2'], 1]);
  });

  test('a Sass partial and a CSS module change with no reload', async (context) => {
    const onlySass = () => {
      const compiler = gulpSass(sass).sync();
      return new Transform({
        objectMode: true,
        transform: (file, encoding, done) =>
          file.extname === '.scss' ? compiler._transform(file, encoding, done) : done(null, file),
      });
    };
    const { edit, shows, loads } = await openSite(
      context,
      {
        'main.js': "import './site.scss'; import './view.js'",
        'view.js': `import names from './view.module.css'; document.body.className = Object.values(names).join(' '); ${SELF}`,
        'view.module.css': '.a { z-index: 1 }',
        'site.scss': "@use 'sizes'; body { order: sizes.$order }",
        '_sizes.scss': '$order: 1;',
      },
      { before: () => [onlySass()] },
    );
    await edit({ '_sizes.scss': '$order: 2;' });
    await shows(style('order')).toBe('2');
    await edit({ 'view.module.css': '.a { z-index: 2 } .b { opacity: 0.5 }' });
    await shows(`[${style('zIndex')}, ${style('opacity')}]`).toEqual(['2', '0.5']);
    expect(loads()).toBe(1);
  });
});

test('with html and split styles, an edit to a module, a sheet, an image or the page shows', async (context) => {
  const pages = html();
  const page = (title) =>
    `<!doctype html><title>${title}</title><body><img src="a.svg"><script type="module" src="main.js"></script>`;
  const view = (word) => `out('${word}'); ${SELF}`;
  const { edit, shows, logs, read, loads, errors } = await openSite(
    context,
    {
      'index.html': page('one'),
      'other.html': page('other'),
      'main.js': "import './a.css'; import './view.js'; window.load = () => import('./lazy.js')",
      'view.js': view('one'),
      'lazy.js': `import './lazy.css'; ${SELF}`,
      'a.css': 'body { order: 1 }',
      'lazy.css': 'body { z-index: 1 }',
      'a.svg': image(1),
    },
    {
      entries: '*.html',
      tracing: { publicPath: 'auto' },
      first: () => [pages.entries()],
      sheets: () => styles({ split: true }),
      join: concat,
      after: () => [pages.restore()],
    },
  );
  await read('load()');
  await edit({ 'other.html': page('not this page') });
  await edit({ 'view.js': view('two'), 'a.css': 'body { order: 2 }', 'lazy.css': 'body { z-index: 2 }' });
  await logs(['one', 'two']);
  await shows(`[${style('order')}, ${style('zIndex')}]`).toEqual(['2', '2']);
  expect(loads()).toBe(1);

  await edit({ 'index.html': page('two') });
  await shows('document.title').toBe('two');
  await edit({ 'a.svg': image(2) });
  // A page that is still loading can get the new image at once, and is reloaded after that.
  await expect.poll(loads, { timeout: 20_000 }).toBeGreaterThanOrEqual(3);
  await shows('[document.images[0].naturalWidth, typeof load]').toEqual([2, 'function']);
  await read('load()');
  await edit({
    'lazy.js': `import './lazy.css'; import './more.css'; ${SELF}`,
    'more.css': 'body { opacity: 0.5 }',
  });
  await shows(style('opacity')).toBe('0.5');
  expect(errors).toEqual([]);
});

test('pages with no script get updates too, and a sheet is not taken for one of the same name', async (context) => {
  const pages = html();
  const page = (title) => `<!doctype html><title>${title}</title><link rel="stylesheet" href="a.css"><body>`;
  const { edit, shows, read, loads } = await openSite(
    context,
    {
      'src/index.html': page('home'),
      'src/a.css': 'body { order: 1 }',
      'src/docs/index.html': page('one'),
      'src/docs/a.css': 'body { order: 5 }',
    },
    {
      path: 'docs/',
      entries: 'src/**/*.html',
      first: () => [pages.entries()],
      sheets: () => styles({ split: true }),
      join: concat,
      after: () => [pages.restore()],
    },
  );
  await read(WATCH_ORDER);
  await edit({ 'src/a.css': 'body { order: 2 }' });
  await edit({ 'src/docs/a.css': 'body { order: 6 }' });
  await shows(style('order')).toBe('6');
  expect([await read('seen.has("2")'), loads()]).toEqual([false, 1]);
  await edit({ 'src/docs/index.html': page('two') });
  await shows('document.title').toBe('two');
});

describe('an error', () => {
  test('of the build shows as text with its code frame, in a new tab too, and goes when it is mended', async (context) => {
    const { edit, overlay, read, loads, url } = await openSite(context, { 'main.js': 'out(1)' });
    await edit({ 'main.js': "'<img src=x onerror=out(0)>'; import './none.js'" });
    await eventually(overlay).toMatch(/main\.js:1:\d+[^]*> 1 \| '<img src=x onerror=out\(0\)>'/);
    expect(
      await read('[document.querySelector("galvatron-error").shadowRoot.querySelector("img"), log]'),
    ).toEqual([null, [1]]);
    await eventually((await openTab(context, url)).overlay).toContain('none.js');
    await edit({ 'main.js': 'out(1)' });
    await eventually(overlay).toBe(null);
    expect(loads()).toBe(1);
  });

  test('of the first build gets a page of its own, until the site is there', async (context) => {
    const site = createSite({});
    await site.edit({ 'main.js': 'out(' });
    const { overlay, logs } = await openTab(context, (await site.hot.listen()).url);
    await eventually(overlay).toContain('main.js');
    await site.edit({ 'main.js': 'out(1)' });
    await logs([1]);
  });

  test('that an update throws shows, and the next update finishes the work with the state kept', async (context) => {
    const view = (imports) =>
      `${imports} import.meta.hot.data.runs = (import.meta.hot.data.runs ?? 0) + 1; out(n, import.meta.hot.data.runs); ${SELF}`;
    const { edit, overlay, logs, loads } = await openSite(context, {
      'main.js': "import './view.js'",
      'view.js': view("import n from './a.js';"),
      'a.js': 'export default 1',
    });
    await edit({ 'a.js': "throw new Error('in a'); export default 2" });
    await eventually(overlay).toContain('Error: in a');
    await edit({
      'a.js': "export { default } from './b.js'",
      'b.js': "import './c.js'; export default 3",
      'c.js': "throw new Error('in c')",
    });
    await eventually(overlay).toContain('Error: in c');
    await edit({ 'c.js': '' });
    await logs([1, 1, 3, 2]);
    expect([await overlay(), loads()]).toEqual([null, 1]);
  });
});

describe('the newest code reaches', () => {
  const shared = (value) => ({ 'shared.js': `window.value = ${value}; ${SELF}` });
  const files = { 'main.js': "import './shared.js'", ...shared(1) };

  test('two tabs of two entries, and a page that has both bundles', async (context) => {
    const pages = {
      'dist/index.html': pageWith('main.js'),
      'dist/b.html': pageWith('b.js'),
      'dist/both.html': pageWith('main.js', 'b.js'),
    };
    const first = await openSite(
      context,
      { ...files, ...pages, 'b.js': "import './shared.js'; out(1)" },
      { entries: ['main.js', 'b.js'], join: concat },
    );
    const [second, both] = await Promise.all(['b', 'both'].map((name) => openTab(context, first.url + name)));
    await first.edit(shared(2));
    for (const tab of [first, second, both]) await tab.shows('value').toBe(2);
    await first.edit({ 'b.js': "import './shared.js'; out(2)" });
    for (const tab of [second, both]) await tab.logs([2]);
    expect([first.loads(), second.loads()]).toEqual([1, 2]);
  });

  test('a vendor bundle, in any order, even if the page got an old one', async (context) => {
    const { site, edit, shows, url } = await openSite(
      context,
      {
        ...files,
        'dist/index.html': pageWith('vendor.js', 'app.js'),
        'dist/old.html': pageWith('app.js', 'old.js'),
      },
      { join: () => concat((file) => (file.basename === 'shared.js' ? 'vendor.js' : 'app.js')) },
    );
    writeFileSync(join(site.root, 'dist/old.js'), readFileSync(join(site.root, 'dist/vendor.js')));
    await edit(shared(2));
    await shows('value').toBe(2);
    await (await openTab(context, `${url}old`)).shows('value').toBe(2);
  });

  test('a tab that opens in the middle of a build', async (context) => {
    const brake = createBrake();
    const site = createSite(
      { ...files, 'main.js': "import './shared.js'; import './a.css'", 'a.css': 'body { order: 1 }' },
      { after: brake.stage },
    );
    await site.build();
    brake.apply();
    const built = site.edit({ ...shared(2), 'a.css': 'body { order: 2 }' });
    await eventually(() => brake.held).toBe(1);
    const elsewhere = await openTab(context, `${await serveFolder(join(site.root, 'dist'))}index.html`);
    const opening = openTab(context, (await site.hot.listen()).url);
    brake.release();
    await built;
    for (const tab of [elsewhere, await opening])
      await tab.shows(`[value, ${style('order')}]`).toEqual([2, '2']);
  });

  test('a page whose watcher was restarted, and its bundle runs while the server is gone', async (context) => {
    const site = createSite(files);
    await site.build();
    const url = `${await serveFolder(join(site.root, 'dist'))}index.html`;
    const early = await openTab(context, url);
    await site.restart();
    const late = await openTab(context, url, { connects: false });
    expect([await late.read('value'), late.errors]).toEqual([1, []]);
    await site.edit(shared(2));
    for (const tab of [early, late]) await tab.shows('value').toBe(2);
    await site.edit(shared(3));
    for (const tab of [early, late]) await tab.shows('value').toBe(3);
    expect([early.loads(), late.loads()]).toEqual([2, 2]);
  });

  test('a page after twenty quick saves, of which some need a reload', async (context) => {
    const site = createSite(files);
    const watcher = watch('*.js', site.build, { cwd: site.root, onError: site.hot.error });
    onTestFinished(() => watcher.close());
    const { shows, errors } = await openTab(context, (await site.hot.listen()).url);
    for (let save = 2; save <= 21; save++) {
      writeFiles(
        site.root,
        save % 4 ? shared(save) : { 'main.js': `import './shared.js'; window.main = ${save}` },
      );
      await setTimeout(15);
    }
    await shows('[value, main]').toEqual([21, 20]);
    expect(errors).toEqual([]);
  });
});

test('a page of another server, under a sub-path and with caching, gets updates and never reloads to an old bundle', async (context) => {
  const brake = createBrake();
  const view = (name) => `import url from './${name}.svg'; window.url = url; ${SELF}`;
  const site = createSite(
    {
      'dist/index.html': '<link rel="stylesheet" href="app.css"><body><script src="js/app.js"></script>',
      'main.js': "import './view.js'; import './a.css'; out(1)",
      'view.js': view('a'),
      'a.css': 'body { order: 1 }',
      'a.svg': image(1),
      'b.svg': image(2),
    },
    {
      options: { serve: undefined },
      tracing: { publicPath: 'auto' },
      join: () => concat('js/app.js'),
      after: brake.stage,
    },
  );
  await site.build();
  const base = await serveFolder(join(site.root, 'dist'), {
    prefix: '/shop/static/',
    headers: { 'cache-control': 'max-age=3600' },
  });
  const { shows, logs, loads, page } = await openTab(context, `${base}index.html`);
  await site.edit({ 'view.js': view('b'), 'a.css': 'body { order: 2 }' });
  await shows(`[url, ${style('order')}]`).toEqual([`${base}b.svg`, '2']);

  brake.apply();
  const asked = page.waitForEvent('console', (message) => message.text().includes('reloading'));
  const built = site.edit({ 'main.js': "import './view.js'; import './a.css'; out(2)" });
  await asked;
  await setTimeout(100);
  expect(loads()).toBe(1);
  brake.release();
  await built;
  await logs([2]);
  await shows(style('order')).toBe('2');
  expect(loads()).toBe(2);
  site.hot.reload();
  await eventually(loads).toBe(3);
});

test('a bundle of an earlier release, whose runtime comes first, shares the page', async (context) => {
  const stored = (name) =>
    readFileSync(new URL(`../../galvatron-globalize/src/version-1/${name}`, import.meta.url));
  const parts = (value) => ({
    'one.js': `export const one = ${value}; ${SELF}`,
    'two.js': `exports.two = ${value}; module.hot.accept();`,
    'three.js': `define(['module'], function (module) { module.hot.accept(); return { three: ${value} }; });`,
  });
  const { edit, shows, logs, loads } = await openSite(
    context,
    {
      'dist/index.html': pageWith('common.js', 'stored.js', 'app.js'),
      'dist/common.js': stored('common.txt'),
      'dist/stored.js': stored('app.txt'),
      'new.js':
        "import { one } from './one.js'; import { two } from './two.js'; import { three } from './three.js'; window.seen = () => [one, two, three]",
      ...parts(1),
    },
    { entries: 'new.js' },
  );
  await logs(['early', 1, 'amd', 'v1', '/cjs.js', 'text', 2, 'a.png', 3, expect.stringContaining('lazy.js')]);
  await edit(parts(2));
  await shows('seen()').toEqual([2, 2, 2]);
  expect(loads()).toBe(1);
});
