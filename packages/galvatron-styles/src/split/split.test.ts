import { link } from 'galvatron-link';
import { describe, expect, test } from 'vitest';
import { project, writeFiles } from '#testing/project';
import { styles } from '../index.js';
import { buildSite } from '../testing/sites.js';

/** Each sheet has one rule that is named after it. */
const sheets = (...names) =>
  Object.fromEntries(names.map((name) => [`${name}.css`, `.${name.replace(/.*\//, '')} { top: 0 }`]));
const rulesIn = (css) => Array.from(css.matchAll(/\.([a-z]+)\w* ?\{/g), ([, name]) => name);
const rulesOf = ({ text, sheets: names }) =>
  Object.fromEntries(names.map((name) => [name, rulesIn(text[name])]));

const SITE = {
  'pages/a.js': `import('../lazy.js'); import '../shared.css'; import '../one.css'`,
  'pages/sub/b.js': `import '../../two.css'; import '../../shared.css'`,
  'pages/bare.js': '',
  'lazy.js': `import './shared.css'; import './late.css'`,
  ...sheets('shared', 'one', 'two', 'late'),
};
const entries = ['pages/a.js', 'pages/sub/b.js', 'pages/bare.js'];

test('each entry gets a sheet that is named like its bundle, and a lazy module gets the rest', async () => {
  const site = await buildSite(SITE, { entries, finish: [link({ format: 'esm' })] });
  expect(rulesOf(site)).toEqual({
    'a.css': ['shared', 'one'],
    'sub/b.css': ['two', 'shared'],
    'lazy.css': ['late'],
  });
  expect(entries.map((entry) => site.needsOf(entry).sheets)).toEqual([['a.css'], ['sub/b.css'], []]);
  expect(site.outputs.fileAt('lazy.js').output.sheets).toEqual(['lazy.css']);
});

test("with 'entries', the lazy sheets come after the entry's own", async () => {
  expect(rulesOf(await buildSite(SITE, { entries, split: 'entries' }))).toEqual({
    'a.css': ['shared', 'one', 'late'],
    'sub/b.css': ['two', 'shared'],
  });
});

test("a worker's sheets are on the page only with 'entries'", async () => {
  const sources = {
    'a.js': `new Worker(new URL('./job.js', import.meta.url)); import './one.css'`,
    'job.js': `import './two.css'`,
    ...sheets('one', 'two'),
  };
  expect(rulesOf(await buildSite(sources, { split: 'entries' }))).toEqual({ 'a.css': ['one', 'two'] });
  expect(rulesOf(await buildSite(sources))['a.css']).toEqual(['one']);
});

describe('names:', () => {
  test('entries with one name share a sheet', async () => {
    expect(rulesOf(await buildSite(SITE, { entries, name: 'css/app.css' }))).toEqual({
      'css/app.css': ['shared', 'one', 'two'],
      'lazy.css': ['late'],
    });
  });

  test('a function names the sheet of each entry, or leaves its sheets apart', async () => {
    const name = ({ stem }) => (stem === 'a' ? 'css/first.css' : undefined);
    const site = await buildSite(SITE, { entries, name, finish: [link()] });
    expect(site.sheets).toEqual(['css/first.css', 'lazy.css', 'shared.css', 'two.css']);
    expect(site.needsOf('pages/a.js').sheets).toEqual(['css/first.css']);
    expect(site.needsOf('pages/sub/b.js').sheets).toEqual(['two.css', 'shared.css']);
  });

  test('a sheet that is an entry, or is asked for by URL, keeps its place', async () => {
    const sources = {
      'a.js': `import './one.css'; import('./x/lazy.js'); import('./y/lazy.js'); import url from './lazy.css?url'`,
      'x/lazy.js': `import '../two.css'`,
      'y/lazy.js': `import '../late.css'`,
      ...sheets('a', 'one', 'two', 'late', 'lazy'),
    };
    const site = await buildSite(sources, { entries: ['a.js', 'a.css'], finish: [link()] });
    expect(rulesOf(site)).toEqual({
      'a.css': ['a'],
      'a2.css': ['one'],
      'lazy.css': ['lazy'],
      'lazy2.css': ['two'],
      'lazy3.css': ['late'],
    });
    expect([site.needsOf('a.js').sheets, site.needsOf('a.css').file]).toEqual([['a2.css'], 'a.css']);
  });

  test.for([
    [
      ['a.js', 'two.css'],
      ['one', 'two'],
    ],
    [
      ['two.css', 'a.js'],
      ['two', 'one'],
    ],
  ])('the entries %j share a sheet in their order', async ([own, rules]) => {
    const sources = { 'a.js': `import './one.css'; import './two.css'`, ...sheets('one', 'two') };
    expect(rulesOf(await buildSite(sources, { entries: own, name: 'app.css' }))).toEqual({
      'app.css': rules,
    });
  });

  test('wrong ones are refused', async () => {
    expect(() => styles({ split: 'pages' })).toThrow(
      "`split` must be true, false or 'entries', but got 'pages'",
    );
    expect(() => styles(() => 'a.css')).toThrow('only with `split`');
    await expect(buildSite(SITE, { entries, name: () => '../a.css' })).rejects.toMatchObject({
      code: 'INVALID_OPTION',
    });
  });
});

test('a barrel gives each page, and each lazy module, only the styles of what it takes', async () => {
  const component = (name) => ({
    [`node_modules/ui/${name}.js`]: `import './${name}.css'; export const ${name} = 1`,
  });
  const sources = {
    'a.js': `import { tab, button } from 'ui'; import('./lazy.js'); out(button, tab)`,
    'b.js': `import { card } from 'ui'; out(card)`,
    'lazy.js': `import { menu, button } from 'ui'; out(menu, button)`,
    'node_modules/ui/package.json': '{ "sideEffects": ["*.css"] }',
    'node_modules/ui/index.js': `import './base.css'; export { button } from './button.js'; export * from './more.js'`,
    'node_modules/ui/more.js': `export * from './card.js'; export * from './menu.js'; export { tab } from './tab.js'`,
    ...Object.assign(...['button', 'card', 'menu', 'tab'].map(component)),
    ...sheets(...['base', 'button', 'card', 'menu', 'tab'].map((name) => `node_modules/ui/${name}`)),
  };
  expect(rulesOf(await buildSite(sources, { entries: ['a.js', 'b.js'], tracing: { prune: true } }))).toEqual({
    'a.css': ['base', 'button', 'tab'],
    'b.css': ['base', 'card'],
    'lazy.css': ['menu'],
  });
});

test('a CSS module that the page composes from does not come again with a lazy one', async () => {
  const module = (name, from) => `.${name} { composes: ${from} from './${from}.module.css'; top: 0 }`;
  const sources = {
    'a.js': `import './one.module.css'; import('./lazy.js')`,
    'lazy.js': `import './two.module.css'; import './base.module.css'; import './late.module.css'`,
    'one.module.css': module('one', 'base'),
    'two.module.css': module('two', 'base'),
    'late.module.css': module('late', 'other'),
    ...{ 'base.module.css': '.base { top: 0 }', 'other.module.css': '.other { top: 0 }' },
  };
  expect(rulesOf(await buildSite(sources))).toEqual({
    'a.css': ['base', 'one'],
    'lazy.css': ['two', 'other', 'late'],
  });
});

test("an edit to a page's sheet renames no script, also where a lazy module shares a sheet with that page", async () => {
  const root = project({ ...SITE, 'pages/bare.js': `import('../lazy.js')` });
  const build = () =>
    buildSite({}, { root, entries, hash: true, finish: [link({ format: 'esm', hash: true })] });
  const before = Object.keys((await build()).text);
  writeFiles(root, { 'one.css': '.one { top: 1px }' });
  const after = Object.keys((await build()).text);
  expect(after.filter((name) => !before.includes(name))).toEqual([expect.stringMatching(/^a-\w+\.css$/)]);
});

test('a rebuild after an import has moved equals a clean build', async () => {
  const root = project(SITE);
  const edit = { 'lazy.js': `import './two.css'`, 'pages/bare.js': `import '../late.css'` };
  await buildSite({}, { root, entries, finish: [link()] });
  writeFiles(root, edit);
  const rebuilt = await buildSite({}, { root, entries, finish: [link()] });
  expect(rebuilt.text).toEqual((await buildSite({ ...SITE, ...edit }, { entries, finish: [link()] })).text);
  expect(rulesOf(rebuilt)).toMatchObject({ 'lazy.css': ['two'], 'bare.css': ['late'] });
});
