import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import gulp from 'gulp';
import less from 'gulp-less';
import gulpSass from 'gulp-sass';
import * as sass from 'sass';
import { describe, expect, test } from 'vitest';
import { project } from '#testing/project';
import { read, run, script, traced } from './testing/building.js';

test.for([
  ['url(../img/a.png?v=2#b)', 'url("../../img/a.png?v=2#b")'],
  ["URL( '../img/a.png' )", 'URL( "../../img/a.png" )'],
  ['url(../img/\\61 .png)', 'url("../../img/a.png")'],
  ['url("../img/b%20%23(é).png")', 'url("../../img/b%20%23(%C3%A9).png")'],
  [
    'image-set("../img/a.png" 1x type("image/png"), url(../img/a.png) 2x)',
    'image-set("../../img/a.png" 1x type("image/png"), url("../../img/a.png") 2x)',
  ],
  ['u\\72l(../img/a.png)', 'url(  "../../img/a.png")'],
  ['url(~p/c.png)', 'url("../../node_modules/p/c.png")'],
])('%s joins the stream once and is rebased', async ([before, after]) => {
  const root = project({
    'css/a.css': `a{b:${before}}`,
    'img/a.png': '1',
    'img/b #(é).png': '2',
    'node_modules/p/c.png': '3',
  });
  const { text, names, files } = await run(root, ['css/a.css'], { name: 'x/y/app.css' });
  expect(text['x/y/app.css']).toBe(`a{b:${after}}\n`);
  expect(names).toHaveLength(2);
  expect(files[names[0]]).toMatchObject({
    namedByStylesheet: true,
    trace: { format: 'asset', entry: false, path: join(root, names[0]) },
  });
});

test('URLs that name no local file are left alone', async () => {
  const css =
    'a{b:url(data:x,y) url(https://a.test/b) url(//a.test/b) url(/b) url(#b) url() "url(c)";behavior:url(d.htc)/* url(e) */}';
  const { text, warnings } = await run(project({ 'x/a.css': css }), ['x/a.css'], { name: 'app.css' });
  expect({ text, warnings }).toEqual({ text: { 'app.css': `${css}\n` }, warnings: [] });
});

test('a missing file is a warning with its place, and an input to watch', async () => {
  const root = project({
    'a.css': '@import "b.css";',
    'b.css': 'a{top:url(here.png);\n  left:url(gone.png)}',
    'here.png': '',
  });
  const { warnings, inputs } = await run(root, ['a.css']);
  expect(warnings).toMatchObject([
    { code: 'ASSET_NOT_FOUND', file: join(root, 'b.css'), line: 2, column: 3 },
  ]);
  expect(inputs.read).toEqual(new Set([join(root, 'b.css'), join(root, 'here.png')]));
  expect(inputs.missing).toEqual(
    new Set(['gone.png', 'tsconfig.json', 'jsconfig.json'].map((name) => join(root, name))),
  );
});

test('files of one name stay apart, and below the base', async () => {
  const root = project({
    'site/one/a.css': 'a{b:url(i.png) url(../../i.png) url(../../node_modules/p/i.png)}',
    'site/two/b.css': 'b{b:url(i.png)}',
    'site/one/i.png': '1',
    'i.png': '2',
    'node_modules/p/i.png': '3',
    'site/two/i.png': '4',
  });
  const sheets = ['one/a.css', 'two/b.css'].map((name) =>
    read(root, `site/${name}`, { base: join(root, 'site', name, '..') }),
  );
  expect((await run(root, sheets, { name: 'app.css', minify: true })).text).toEqual({
    'app.css': 'a{b:url(i.png) url("__/__/i.png") url("node_modules/p/i.png")}b{b:url("__/i.png")}',
    'i.png': '1',
    '__/__/i.png': '2',
    'node_modules/p/i.png': '3',
    '__/i.png': '4',
  });
});

describe.for([
  ['.pnpm/@s+p@1.0.0/node_modules/@s/p', '@s_p@1.0.0'],
  ['.bun/p@1.0.0/node_modules/p', 'p@1.0.0'],
  ['.store/p-npm-1.0.0-0a1b/package', 'p-npm-1.0.0-0a1b'],
])('a font in node_modules/%s', ([folder, place]) => {
  test.for(['.', 'src'])('leaves the hidden folder, with the base %s', async (base) => {
    const root = project({
      'src/a.css': '@import "p";',
      [`node_modules/${folder}/index.css`]: 'a{b:url(fonts/f.woff2)}',
      [`node_modules/${folder}/fonts/f.woff2`]: 'font',
      'node_modules/p': { linkTo: folder },
    });
    const sheets = [read(root, 'src/a.css', { base: join(root, base) })];
    const { text, names } = await run(root, sheets, { name: 'app.css' });
    const font = `node_modules/${place}/fonts/f.woff2`;
    expect(names).toEqual([font, 'app.css']);
    expect(decodeURIComponent(text['app.css'])).toBe(`a{b:url("${font}")}\n`);

    // trace gives a sheet by its real path.
    const real = traced(root, `node_modules/${folder}/index.css`, {}, { base: join(root, base) });
    const joined = await run(root, [real], { name: 'app.css' });
    expect(joined.names).toEqual([font, 'app.css']);
  });
});

test('what is in the stream wins over the disk, and is not emitted twice', async () => {
  const root = project({ 'a.css': '@import "b.css";', 'b.css': 'old{top:0}', 'i.png': 'old' });
  const changed = (name, text) => traced(root, name, {}, { contents: Buffer.from(text) });
  const input = [changed('b.css', 'b{b:url(i.png)}'), traced(root, 'a.css'), changed('i.png', 'new')];
  const { names, text, files } = await run(root, input);
  expect(names).toEqual(['b.css', 'a.css', 'i.png']);
  expect(text).toMatchObject({ 'a.css': 'b{b:url(i.png)}\n', 'i.png': 'new' });
  expect(files['i.png'].namedByStylesheet).toBe(true);
});

describe.for([
  ['less', () => less(), '@import "one/a"; @import "two b/b";'],
  ['scss', () => gulpSass(sass).sync(), '@use "one/a"; @use "two b/b";'],
])('two .%s partials that each name their own i.png', ([extension, plugin, source]) => {
  const build = (sourcemaps) => {
    const root = project({
      [`main.${extension}`]: source,
      [`one/a.${extension}`]: 'a{b:url(i.png)}',
      [`two b/b.${extension}`]: 'b{b:url(i.png)}',
      'one/i.png': '1',
      'two b/i.png': '2',
    });
    return run(root, gulp.src('main.*', { cwd: root, sourcemaps }), { plugins: [plugin()], minify: true });
  };

  test('are told apart by the source map', async () => {
    const { text, warnings } = await build(true);
    expect(text['main.css']).toBe('a{b:url("one/i.png")}b{b:url("two%20b/i.png")}');
    expect(warnings).toEqual([]);
  });

  test('give a warning without one', async () => {
    expect(new Set((await build(false)).codes)).toEqual(new Set(['AMBIGUOUS_URL']));
  });
});

describe('with hash', () => {
  const md5 = (text) => createHash('md5').update(text).digest('hex').slice(0, 10);

  test('sheets and what they name are renamed, and every reference follows', async () => {
    const root = project({
      'z.css': 'a{b:url(i.png?#x) url(f.woff)}',
      'i.png': '1',
      'f.woff': '2',
      'other.png': '3',
    });
    const image = traced(root, 'i.png', {}, { contents: Readable.from([Buffer.from('1')]) });
    const input = [
      traced(root, 'z.css'),
      image,
      traced(root, 'other.png'),
      script(root, 'z.css', 'i.png', 'other.png'),
    ];
    const { names, text, files } = await run(root, input, { name: 'css/app.css', hash: true });

    const [png, woff] = [`i-${md5('1')}.png`, `f-${md5('2')}.woff`];
    const css = `a{b:url("../${png}?#x") url("../${woff}")}\n`;
    const sheet = `css/app-${md5(css)}.css`;
    expect(names).toEqual([woff, sheet, png, 'other.png', 'main.js', 'manifest.json']);
    expect(text[sheet]).toBe(css);
    expect(text['manifest.json']).toBe(
      JSON.stringify({ 'css/app.css': sheet, 'f.woff': woff, 'i.png': png }, null, 2),
    );
    expect(files['manifest.json']).toMatchObject({ isManifest: true, trace: { format: 'asset' } });
    expect(files[png]).toMatchObject({
      revOrigPath: join(root, 'i.png'),
      revOrigBase: root,
      revHash: md5('1'),
    });
    expect(files['main.js'].imports.map(({ inline }) => inline)).toEqual([sheet, png, 'other.png']);
  });

  test.for([
    ['lists/css.json', ['manifest.json', 'lists/css.json']],
    [false, ['manifest.json']],
  ])("manifest: %j leaves the project's own manifest.json alone", async ([manifest, expected]) => {
    const root = project({ 'a.css': '', 'manifest.json': '{}' });
    const { names, text } = await run(root, ['a.css', 'manifest.json'], { hash: true, manifest });
    expect(names).toEqual([`a-${md5('')}.css`, ...expected]);
    if (manifest) expect(JSON.parse(text[manifest])).toEqual({ 'a.css': names[0] });
  });

  test('another manifest.json is an error', async () => {
    const root = project({ 'a.css': '', 'manifest.json': '{}' });
    await expect(run(root, ['a.css', 'manifest.json'], { hash: true })).rejects.toMatchObject({
      code: 'NAME_TAKEN',
    });
  });
});
