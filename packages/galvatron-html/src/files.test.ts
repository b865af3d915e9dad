import { join } from 'node:path';
import { concat } from 'galvatron-concat';
import { globalize } from 'galvatron-globalize';
import { trace } from 'galvatron-trace';
import { nunjucksCompile } from 'gulp-nunjucks';
import pug from 'gulp-pug';
import Vinyl from 'vinyl';
import { expect, test } from 'vitest';
import { each } from '#testing/bundle';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { html } from './index.js';
import { buildSite, SVG } from './testing/sites.js';

const script = (name) => `<script type="module" src="${name}"></script>`;

test.for([
  ['Pug', pug, 'index.pug', 'img(src="a" + ".svg")\nscript(type="module" src="a.js")'],
  ['Nunjucks', nunjucksCompile, 'index.njk', `<img src="{{ 'a' }}.svg"/>${script('a.js')}`],
])('a page that %s made in the same stream is an entry', async ([, plugin, name, source]) => {
  const site = await buildSite(
    { [name]: source, 'a.svg': SVG, 'a.js': 'out(1)' },
    { pages: [name], before: [plugin()] },
  );
  expect(site.names).toEqual(['a.svg', 'index.html', 'index.page.js']);
  expect(site.text('index.html')).toBe(`<img src="a.svg"/>${script('index.page.js')}`);
  expect(site.inputs.read).toContain(join(site.root, name));
});

test('pages with the same modules share a bundle, and others preload what they share', async () => {
  const files = {
    'about.html': script('a.js'),
    'index.html': script('a.js'),
    'shop/b.html': script('../b.js'),
    'a.js': 'import "./shared.js"; out(1)',
    'b.js': 'import "./shared.js"; out(2)',
    'shared.js': 'out(0)',
  };
  const site = await buildSite(files, { pages: ['about.html', 'shop/b.html', 'index.html'] });
  const chunk = site.names.find((name) => name.includes('shared'));
  expect(site.text('about.html')).toBe(
    `<link rel="modulepreload" href="${chunk}">${script('index.page.js')}`,
  );
  expect(site.text('shop/b.html')).toBe(
    `<link rel="modulepreload" href="../${chunk}">${script('b.page.js')}`,
  );
});

test('a vendor bundle gets a tag of its own, and later plugins may rename every file', async () => {
  const files = {
    'index.html': `<img src="a.svg">${script('a.js')}`,
    'a.svg': SVG,
    'a.js': 'import "p"',
    'node_modules/p/index.js': 'out(1)',
  };
  const site = await buildSite(files, {
    stages: [
      trace(),
      globalize(),
      concat(({ path }) => (path.includes('node_modules') ? 'vendor.js' : 'app.js')),
    ],
    after: [each((file) => void (file.path = join(file.base, 'static', `1.${file.basename}`)))],
  });
  expect(site.text()).toBe(
    '<img src="static/1.a.svg"><script defer src="static/1.vendor.js"></script><script defer src="static/1.app.js"></script>',
  );
});

test('a linked stylesheet goes through the plugins, which may rename it', async () => {
  const compiler = each((file) => void (file.extname === '.scss' && (file.extname = '.css')));
  const site = await buildSite(
    { 'index.html': '<link rel=stylesheet href=a.scss>', 'a.scss': 'a{}' },
    { plugins: [compiler] },
  );
  expect([site.text(), site.names]).toEqual(['<link rel=stylesheet href=a.css>', ['a.css', 'index.html']]);
});

test('a file of the stream comes before the disk, and one that no page names passes', async () => {
  const root = project({ 'a.css': 'old' });
  const file = (name, text) =>
    new Vinyl({ cwd: root, base: root, path: join(root, name), contents: Buffer.from(text) });
  const pages = html();
  const page = file('page.unknown', `<link rel=stylesheet href=a.css>${script('made.js')}`);
  const files = [page, file('a.css', 'new'), file('made.js', 'out("made")'), file('b.svg', SVG)];
  const built = await collect(files, pages.entries(), trace(), globalize(), concat(), pages.restore());
  const texts = Object.fromEntries(built.map(({ relative, contents }) => [relative, String(contents)]));
  expect(texts).toEqual({
    'a.css': 'new',
    'b.svg': SVG,
    'page.page.js': expect.stringContaining('out("made")'),
    'page.unknown': '<link rel=stylesheet href=a.css><script defer src="page.page.js"></script>',
  });
});

test('a web app manifest keeps its name, and gets the names of its icons', async () => {
  const manifest = (icon) => `{ "start_url": "./",\n "icons": [{ "src": "${icon}", "sizes": "any" }] }`;
  const page = '<link rel=manifest href=manifest.json>';
  const site = await buildSite(
    { 'index.html': page, 'manifest.json': manifest('img/a.svg'), 'img/a.svg': SVG },
    { hash: true },
  );
  const icon = JSON.parse(site.text('rev-manifest.json'))['img/a.svg'];
  expect([site.text(), site.text('manifest.json'), site.text(icon)]).toEqual([page, manifest(icon), SVG]);
});

test('downloads, public files and what a stylesheet names from the root keep their names', async () => {
  const page =
    '<a href="docs/a.pdf"></a><a href="../notes.txt"></a><link rel=icon href="/icon.svg"><link rel=stylesheet href=/a.css>';
  const files = {
    'src/index.html': page,
    'src/a.css': 'a{background:url(/img/a.svg),url(/icon.svg),url(/from-the-server.png),url(/secret.json)}',
    'src/img/a.svg': SVG,
    'src/docs/a.pdf': '',
    'src/secret.json': '{}',
    'notes.txt': '',
    'public/icon.svg': SVG,
    'public/.well-known/a.txt': '',
  };
  const site = await buildSite(files, { base: 'src', hash: true, html: { publicDir: 'public' } });
  const sheet = site.names.find((name) => name.endsWith('.css'));
  expect(site.names).toEqual([
    '.well-known/a.txt',
    sheet,
    'docs/a.pdf',
    'icon.svg',
    'img/a.svg',
    'index.html',
    'manifest.json',
  ]);
  expect([site.text(), site.warnings]).toEqual([page.replace('a.css', sheet), []]);
});

test("a page's source map asks for maps of its scripts, and is not written", async () => {
  const askForMaps = each(
    (file) => void (file.sourceMap = { version: 3, sources: [], names: [], mappings: '' }),
  );
  const { outputs } = await buildSite(
    { 'index.html': script('a.js'), 'a.js': 'out(1)' },
    { before: [askForMaps] },
  );
  expect(outputs['index.page.js'].sourceMap.sources).toContain('a.js');
  expect(outputs['index.html'].sourceMap).toBeUndefined();
});
