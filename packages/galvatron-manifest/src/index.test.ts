import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { concat } from 'galvatron-concat';
import { globalize } from 'galvatron-globalize';
import { link } from 'galvatron-link';
import { styles } from 'galvatron-styles';
import { trace } from 'galvatron-trace';
import { expect, test } from 'vitest';
import { each, entriesIn } from '#testing/bundle';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { manifest } from './index.js';

const SITE = {
  'src/a.js': `import './a.css'; import './shared.js'; import logo from './logo.png'; out(logo); import('./lazy.js')`,
  'src/b.js': `import './shared.js'; import print from './print.css?url'; out(print)`,
  'src/shared.js': `import './shared.css'; out('shared')`,
  'src/lazy.js': `import './lazy.css'; out('lazy')`,
  'src/a.css': 'a { background: url(dot.png) }',
  ...Object.fromEntries(
    ['shared', 'lazy', 'print', 'theme'].map((name) => [`src/${name}.css`, `.${name} {}`]),
  ),
  'src/logo.png': 'logo',
  'src/dot.png': 'dot',
};

async function build(
  stages,
  { entries = ['src/a.js', 'src/b.js'], root = project(SITE), name, ...options } = {},
) {
  const warnings = [];
  const last = manifest(name, { onWarning: ({ code }) => warnings.push(code), ...options });
  const files = await collect(entriesIn(root, entries), trace(), ...stages, last);
  const names = files.map(({ relative }) => relative.replaceAll('\\', '/'));
  return { items: JSON.parse(files.at(-1).contents), names, warnings };
}

/** Every key and every file that the manifest names must exist. */
function expectWhole({ items, names, warnings }) {
  for (const { file, css = [], assets = [], imports = [], dynamicImports = [] } of Object.values(items)) {
    expect(names).toEqual(expect.arrayContaining([file, ...css, ...assets]));
    expect(Object.keys(items)).toEqual(expect.arrayContaining([...imports, ...dynamicImports]));
  }
  expect(warnings).toEqual([]);
}

test("it lists entries, chunks, stylesheets and assets in Vite's form", async () => {
  const entries = ['src/a.js', 'src/b.js', 'src/theme.css'];
  const built = await build([styles({ split: true }), link({ format: 'esm' })], { entries });
  expectWhole(built);
  expect(built.names.at(-1)).toBe('.vite/manifest.json');
  expect(built.items).toMatchObject({
    'src/a.js': {
      file: 'a.js',
      name: 'a',
      src: 'src/a.js',
      isEntry: true,
      imports: expect.arrayContaining(['_shared.js']),
      dynamicImports: ['src/lazy.js'],
      css: ['a.css'],
      assets: ['src/logo.png', 'src/dot.png'],
    },
    'src/b.js': { file: 'b.js', isEntry: true, css: ['b.css'], assets: ['src/print.css'] },
    'src/lazy.js': { file: 'lazy.js', src: 'src/lazy.js', isDynamicEntry: true, css: ['lazy.css'] },
    'src/theme.css': { file: 'src/theme.css', src: 'src/theme.css', isEntry: true },
    'src/print.css': { file: 'src/print.css', src: 'src/print.css' },
    'src/logo.png': { file: 'src/logo.png', src: 'src/logo.png' },
    '_shared.js': { file: 'shared.js' },
  });
  expect(built.items['src/lazy.js']).not.toHaveProperty('isEntry');
});

test.for([
  ['hash', () => [styles({ split: true, hash: true }), link({ format: 'esm', hash: true })]],
  [
    'a plugin',
    () => [styles('app.css'), globalize(), concat(), each((file) => (file.stem += '-0123456789'))],
  ],
])('the keys stay when %s renames the files', async ([, stages]) => {
  const built = await build(stages());
  expectWhole(built);
  for (const key of ['src/a.js', 'src/b.js', 'src/logo.png', 'src/dot.png'])
    expect(built.items[key].file).toMatch(/-\w{10}\.\w+$/);
});

test('entries that share a bundle each have a key, and import the vendor bundle', async () => {
  const name = ({ stem }) => (stem === 'shared' ? 'js/vendor.js' : 'js/app.js');
  const built = await build([styles('app.css'), globalize(), concat(name)]);
  expectWhole(built);
  for (const key of ['src/a.js', 'src/b.js'])
    expect(built.items[key]).toMatchObject({
      file: 'js/app.js',
      imports: ['_js/vendor.js'],
      css: ['app.css'],
    });
});

test('an entry that another loads with import() is still listed as an entry', async () => {
  const built = await build([styles({ split: true }), link({ format: 'esm' })], {
    entries: ['src/a.js', 'src/lazy.js'],
  });
  expectWhole(built);
  expect(built.items['src/lazy.js']).toMatchObject({ file: 'lazy.js', isEntry: true, css: ['lazy.css'] });
});

test('stylesheets alone need no other stage', async () => {
  const files = await collect(
    entriesIn(project(SITE), 'src/theme.css'),
    styles('app.css'),
    manifest('m.json'),
  );
  expect(JSON.parse(files.at(-1).contents)).toEqual({
    'src/theme.css': { file: 'app.css', name: 'theme', src: 'src/theme.css', isEntry: true },
  });
});

test('keys start at `root`, also when a link leads to the project', async () => {
  const root = join(project({ here: { linkTo: realpathSync(project(SITE)) } }), 'here');
  const { items } = await build([link()], { root, entries: 'src/a.js' });
  expect(Object.keys(items)).toEqual(['src/a.js', 'src/logo.png']);
  const files = await collect(entriesIn(root, 'src/a.js'), trace(), link(), manifest({ root: 'src' }));
  expect(Object.keys(JSON.parse(files.at(-1).contents))).toEqual(['a.js', 'logo.png']);
});

test('it does not take the place of the list of hashed names', async () => {
  await expect(build([link({ hash: true })], { name: 'manifest.json' })).rejects.toMatchObject({
    code: 'OUTPUT_CLASH',
    message: expect.stringContaining('`manifest: false`'),
  });
  expectWhole(await build([link({ hash: true, manifest: false })], { name: 'manifest.json' }));
});

test('scripts that are not bundled get a warning, and an empty stream gets no manifest', async () => {
  expect((await build([styles('app.css'), globalize()])).warnings).toEqual(['NO_OUTPUT_RECORD']);
  expect(await collect([], manifest())).toEqual([]);
});

test.for([
  [''],
  ['../m.json'],
  ['/m.json'],
  ['folder/'],
  [1],
  [null],
  [{ root: 1 }],
  ['m.json', { onWarning: 1 }],
])('the arguments %j are refused', (given) =>
  expect(() => manifest(...given)).toThrow(expect.objectContaining({ code: 'INVALID_OPTION' })),
);
