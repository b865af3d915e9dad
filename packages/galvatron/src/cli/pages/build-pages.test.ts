import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPage } from '#testing/browser';
import { project, writeFiles } from '#testing/project';
import { read } from '../../pipelines/testing/gulp.js';
import { COMMAND, galvatron, succeed } from '../../testing/command.js';
import { startNode, until } from '../../testing/processes.js';

const pageOf = (script, more = '') =>
  `<!doctype html>${more}<body><script type="module" src="${script}"></script>`;
const STYLE = `const style = () => ['top', 'left'].map((name) => getComputedStyle(document.body)[name]).join();`;
const SITE = {
  'site/index.html': pageOf(
    '/home.ts',
    '<link rel="manifest" href="manifest.json"><link rel="icon" href="/icon.svg">',
  ),
  'site/shop/index.html': pageOf('shop.js'),
  'site/manifest.json': '{ "name": "Shop" }',
  'site/home.ts': `import './home.css'; import mode from 'mode'; ${STYLE}
    out(mode, import.meta.env.VITE_API, JSON.stringify(import.meta.env).includes('hidden'), style());
    import('./lazy.js').then(() => out(style()))`,
  'site/home.css': 'body { top: 1px }',
  'site/lazy.js': `import './lazy.css'`,
  'site/lazy.css': 'body { top: 2px }',
  'site/shop/shop.js': `import './shop.css'; import url from '../a.txt'; ${STYLE}
    fetch(url).then((response) => response.text()).then((text) => out(text, style()))`,
  'site/shop/shop.css': 'body { left: 3px }',
  'site/a.txt': 'words',
  'public/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'public/.well-known/a.txt': 'known',
  '.env': 'VITE_API=/test\nSECRET=hidden',
  '.env.production': 'VITE_API=/real',
  'node_modules/mode/package.json':
    '{ "exports": { "development": "./d.js", "production": "./p.js", "default": "./x.js" } }',
  'node_modules/mode/d.js': `export default 'development'`,
  'node_modules/mode/p.js': `export default 'production'`,
};

test.for([
  ['--sourcemap', 'development', '/test'],
  ['--production --hash', 'production', '/real'],
  ['--production --hash --format esm --sourcemap', 'production', '/real'],
])('a site of two pages works with %s', async ([flags, mode, api], context) => {
  const root = project(SITE);
  expect(await succeed(root, `site/**/*.html -o dist ${flags}`)).not.toMatch(/warning|note:/);
  const home = await openPage(context, join(root, 'dist'));
  await expect.poll(home.log).toEqual([mode, api, false, '1px,auto', '2px,auto']);
  expect(await home.page.$eval('[rel=manifest]', async ({ href }) => (await fetch(href)).json())).toEqual({
    name: 'Shop',
  });
  const shop = await openPage(context, root, 'dist/shop/index.html');
  await expect.poll(shop.log).toEqual(['words', 'auto,3px']);
  expect(read(root, 'dist/.well-known/a.txt')).toBe('known');
  expect(read(root, 'dist/icon.svg')).toBe(SITE['public/icon.svg']);
});

test.for(['', ' --production --hash'])('a page with no script is built%s', async (flags, context) => {
  const root = project({
    'index.html': '<link rel=stylesheet href=a.css>',
    'a.css': 'body { top: 1px }',
    'b.html': 'b',
  });
  expect(await succeed(root, `*.html -o dist${flags}`)).not.toContain('warning');
  const { page } = await openPage(context, join(root, 'dist'));
  expect(await page.evaluate('getComputedStyle(document.body).top')).toBe('1px');
  expect(read(root, 'dist/b.html')).toBe('b');
});

const SMALL = {
  'index.html': pageOf('main.js'),
  'main.js': 'out(import.meta.env.VITE_A, import.meta.env.BASE_URL)',
};

test('a script may name a source or a public file from the root of the site', async (context) => {
  const main = `import n from '/src/n.js'; import url from '/a.txt'; fetch(url).then((r) => r.text()).then((text) => out(n, text))`;
  const root = project({
    ...SMALL,
    'main.js': main,
    'src/n.js': 'export default 1',
    'public/a.txt': 'words',
  });
  await succeed(root, 'index.html -o dist');
  await expect.poll((await openPage(context, root, 'dist/index.html')).log).toEqual([1, 'words']);
});

test.for(['', ' --production --hash --format esm'])(
  "type: 'css' gives a sheet that a page can adopt%s",
  async (flags, context) => {
    const main = `const top = () => getComputedStyle(document.body).top;
    import('./a.css', { with: { type: 'css' } }).then(({ default: sheet }) => {
      out(top()); document.adoptedStyleSheets = [sheet]; out(top()) })`;
    const root = project({
      ...SMALL,
      'main.js': main,
      'a.css': '@import "b.css";',
      'b.css': 'body { top: 1px }',
    });
    expect(await succeed(root, `index.html -o dist${flags}`)).not.toContain('warning');
    await expect.poll((await openPage(context, root, 'dist/index.html')).log).toEqual(['auto', '1px']);
  },
);

test.for(['', ' --production --hash'])(
  'a transform compiles a sheet that a page links%s',
  async (flags, context) => {
    const root = project({
      'index.html': pageOf('main.js', '<link rel="stylesheet" href="css/a.scss">'),
      'main.js': '',
      'css/a.scss': 'body { top: $gap }',
      'config.cjs': `exports.transform = (file) => {
      if (file.extname !== '.scss') return;
      file.extname = '.css';
      return String(file.contents).replace('$gap', '1px');
    }`,
    });
    expect(await succeed(root, `index.html -o dist --config config.cjs${flags}`)).not.toContain('warning');
    const { page } = await openPage(context, root, 'dist/index.html');
    expect(await page.evaluate('getComputedStyle(document.body).top')).toBe('1px');
  },
);

test('flags win over the defaults for pages', async (context) => {
  const root = project({ ...SMALL, '.env': 'VITE_A=file' });
  await succeed(root, 'index.html -o dist --env VITE_A=flag --public-path /dist/');
  expect(await (await openPage(context, root, 'dist/index.html')).log()).toEqual(['flag', '/dist/']);
});

test.for([
  [
    '-o dist/app.js',
    'must be a folder. For one bundle and no page, give its scripts as the entries: main.js.',
  ],
  ['-o dist/index.html', 'must be a folder'],
  ['-o dist --vendor dist/v.js', '--vendor cannot go with a page'],
  ['-o dist --styles dist/a.css', '--styles cannot go with a page'],
  ['-o .', 'one of the sources'],
])('a page with %s is refused', async ([flags, text]) => {
  const root = project({ ...SMALL, '.env': 'VITE_A=1' });
  expect(await galvatron(root, `index.html ${flags}`)).toEqual({
    code: 1,
    output: expect.stringContaining(text),
  });
  expect(read(root, 'index.html')).toBe(SMALL['index.html']);
});

test('an output in public/ is not copied into itself', async () => {
  const root = project({ ...SMALL, '.env': 'VITE_A=1', 'public/a.txt': '' });
  await succeed(root, 'index.html -o public/build');
  const first = readdirSync(join(root, 'public'), { recursive: true });
  await succeed(root, 'index.html -o public/build');
  expect(readdirSync(join(root, 'public'), { recursive: true })).toEqual(first);
});

test('a PostCSS config that is not run gets a note', async () => {
  const root = project({ ...SMALL, 'postcss.config.mjs': '' });
  expect(await succeed(root, 'index.html -o dist')).toContain('note: postcss.config.mjs is not run.');
});

test('graph and why take a page', async () => {
  const root = project(SITE);
  expect(await succeed(root, 'why site/index.html mode')).toContain('home.ts');
  expect(await succeed(root, 'graph site/index.html')).toContain('lazy.css');
});

test('--watch follows the page, .env and public/', async () => {
  const root = project(SMALL);
  const running = startNode(root, COMMAND, 'index.html', '-o', 'dist', '--watch');
  await until(() => expect(running.output).toContain('Built'));
  const scripts = () =>
    readdirSync(join(root, 'dist'))
      .filter((name) => name.endsWith('.js'))
      .map((name) => read(root, `dist/${name}`));
  writeFiles(root, { '.env.local': 'VITE_A=fresh' });
  await until(() => expect(scripts().join()).toContain('fresh'));
  for (const name of ['a.txt', 'deep/b.txt', 'deep/c.txt']) {
    writeFiles(root, { [`public/${name}`]: '' });
    await until(() => expect(existsSync(join(root, 'dist', name))).toBe(true));
  }
  writeFiles(root, { 'index.html': pageOf('main.js', '<title>New</title>') });
  await until(() => expect(read(root, 'dist/index.html')).toContain('New'));
});
