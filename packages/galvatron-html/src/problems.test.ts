import { join } from 'node:path';
import { Transform } from 'node:stream';
import { concat } from 'galvatron-concat';
import { globalize } from 'galvatron-globalize';
import { trace } from 'galvatron-trace';
import { expect, test } from 'vitest';
import { html } from './index.js';
import { buildSite } from './testing/sites.js';

const script = (name) => `<script type="module" src="${name}"></script>`;
const importMap = (imports) => `<script type="importmap">${JSON.stringify({ imports })}</script>`;
const inPage = (code, line, column) => ({ code, file: expect.stringMatching(/\.html$/), line, column });
const both = { pages: ['index.html', 'b.html'] };

test('a missing file is one warning with its place, and its URL stays', async () => {
  const page = '<p>\n<img src="no.png"><img src="no.png">';
  const site = await buildSite({ 'index.html': page });
  expect(site.warnings).toMatchObject([inPage('ASSET_NOT_FOUND', 2, 11)]);
  expect(site.text()).toBe(page);
  expect(site.inputs.missing).toContain(join(site.root, 'no.png'));
});

test.for([
  ['a missing module', `\n${script('no.js')}`, inPage('MODULE_NOT_FOUND', 2, 28)],
  [
    'a missing import of an inline module',
    '<p>\n<script type=module>\n  import "./no.js"</script>',
    inPage('MODULE_NOT_FOUND', 3, 10),
  ],
  [
    'a syntax error in an inline module',
    '<p>\n<script type=module>let a = ;</script>',
    inPage('SYNTAX_ERROR', 2, 29),
  ],
  ['a page that is too deep', '<div>'.repeat(100_000), inPage('NESTED_TOO_DEEPLY', 1, 20_001)],
  ['a page that is too large', ' '.repeat(32 * 1024 * 1024 + 1), { code: 'FILE_TOO_LARGE' }],
])('%s is an error', async ([, page, error]) => {
  await expect(buildSite({ 'index.html': page }, { finisher: 'concat' })).rejects.toMatchObject(error);
});

test.for([
  ['elements with no end tag', '<p><li><br><td>'],
  ['end tags with no start', '</b>'],
  ['template tags that never close', '{{ {% <% {# <? '],
  ['brackets in CSS', '(', '<style>a{top:url(#a) ', '</style>'],
  ['commas in a srcset', ',', '<img srcset="#', '">'],
])('a long row of %s passes', async ([, piece, before = '', after = '']) => {
  const page = before + piece.repeat(50_000) + after;
  expect((await buildSite({ 'index.html': page }, { stages: [] })).text() === page).toBe(true);
});

test.for([
  ['MODULES_JOINED', `${script('a.js')}{% if admin %}${script('a.js')}{% endif %}`],
  ['NOT_BUNDLED', '<script type=module>import a from "./a.js"; a(<?= $b ?>)</script>'],
  ['IMPORT_MAP_IGNORED', `<script type=importmap>{,}</script>${script('a.js')}`],
  ['IMPORT_MAP_IGNORED', `<script type=importmap>{"scopes":{"/a/":{}}}</script>${script('a.js')}`],
  ['INVALID_JSON', '<link rel=manifest href=a.js>'],
])('%s is the warning for %s', async ([code, page]) => {
  expect((await buildSite({ 'index.html': page, 'a.js': 'out(1)' })).warnings).toMatchObject([{ code }]);
});

test('a public file does not replace what the build writes', async () => {
  const site = await buildSite(
    { 'index.html': 'built', 'public/index.html': 'public' },
    { html: { publicDir: 'public' } },
  );
  expect([site.built.length, site.text()]).toEqual([1, 'built']);
  expect(site.warnings).toMatchObject([{ code: 'OUTPUT_CLASH' }]);
});

test('a module needs a bundle, and one that runs no other page', async () => {
  const files = { 'index.html': script('a.js'), 'b.html': script('b.js'), 'a.js': '', 'b.js': '' };
  await expect(buildSite(files, { stages: [trace()] })).rejects.toMatchObject(inPage('NO_BUNDLE', 1, 1));
  const stages = [trace(), globalize(), concat('app.js')];
  await expect(buildSite(files, { ...both, stages })).rejects.toMatchObject({ code: 'SHARED_BUNDLE' });
});

test('no page is written when the stages before have given nothing', async () => {
  const dropAll = new Transform({ objectMode: true, transform: (_file, _encoding, done) => done() });
  const site = await buildSite({ 'index.html': script('a.js'), 'a.js': '' }, { stages: [dropAll] });
  expect(site).toMatchObject({ names: [], warnings: [{ code: 'NO_BUNDLE' }] });
});

test.for([importMap({ p: './a.js' }), ''])('import maps must agree: %s', async (other) => {
  const files = {
    'index.html': importMap({ p: 'https://example.com/p.js' }) + script('a.js'),
    'b.html': other + script('a.js'),
    'a.js': 'import "p"',
  };
  await expect(buildSite(files, both)).rejects.toMatchObject({ code: 'IMPORT_MAP_CLASH' });
});

test('a wrong call is refused at once', () => {
  expect(() => html({ publicDir: true })).toThrow("html's `publicDir` must be a string, but got true.");
  expect(() => html().restore()).toThrow('Call entries() before restore()');
});
