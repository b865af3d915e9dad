import { existsSync } from 'node:fs';
import { join } from 'node:path';
import gulp from 'gulp';
import gulpSass from 'gulp-sass';
import * as sass from 'sass';
import { describe, expect, test } from 'vitest';
import { project } from '#testing/project';
import { run, traced } from './testing/building.js';

const joined = { name: 'app.css', minify: true };

test.for([
  [{ import: './t.js', style: './one.css' }, [], 'one'],
  [{ browser: { import: './t.js', require: './t.js' }, style: { default: './one.css' } }, [], 'one'],
  [{ style: { dark: './two.css', default: './one.css' } }, ['dark'], 'two'],
  [{ import: './two.css', default: './one.css' }, [], 'two'],
])('exports of %j with the conditions %j give %s', async ([theme, conditions, name]) => {
  const root = project({
    'a.css': '@import "kit/theme";',
    'node_modules/kit/package.json': JSON.stringify({ exports: { './theme': theme } }),
    'node_modules/kit/t.js': 'export default 1',
    'node_modules/kit/one.css': 'one{top:0}',
    'node_modules/kit/two.css': 'two{top:0}',
  });
  const { text } = await run(root, [traced(root, 'a.css', { resolving: { conditions } })], joined);
  expect(text['app.css']).toBe(`${name}{top:0}`);
});

test('a name in another letter case is found exactly where the file system finds it', async () => {
  const root = project({ 'a.css': 'a{b:url(I.PNG)}', 'i.png': '1' });
  const { codes } = await run(root, ['a.css']);
  expect(codes).toEqual(existsSync(join(root, 'I.PNG')) ? [] : ['ASSET_NOT_FOUND']);
});

describe('aliases', () => {
  const files = {
    'src/a.css': '@import "@/parts/b.css";a{b:url(~@/i.png)}',
    'src/parts/b.css': 'b{top:0}',
    'src/i.png': '1',
  };
  const expected = { 'app.css': 'b{top:0}a{b:url("src/i.png")}', 'src/i.png': '1' };
  const config = JSON.stringify({ include: ['src'], compilerOptions: { paths: { '@/*': ['./src/*'] } } });

  test.for([
    { 'tsconfig.json': config },
    { 'tsconfig.json': '{"files":[],"references":[{"path":"./app.json"}]}', 'app.json': config },
  ])('of a tsconfig reach @import and url(): %#', async (configs) => {
    const root = project({ ...files, ...configs });
    expect(await run(root, ['src/a.css'], joined)).toMatchObject({ text: expected, warnings: [] });
  });

  test("follow trace's tsconfig option", async () => {
    const root = project({ ...files, 'tsconfig.json': config, 'other.json': config });
    const build = (tsconfig) => run(root, [traced(root, 'src/a.css', { resolving: { tsconfig } })], joined);
    expect((await build(join(root, 'other.json'))).inputs.read).toContain(join(root, 'other.json'));
    expect((await build(false)).codes).toEqual(['IMPORT_NOT_FOUND', 'ASSET_NOT_FOUND']);
  });

  test('of `map` lead to a folder, a package or nothing', async () => {
    const root = project({
      ...files,
      'src/a.css': `@import "old";@import "gone";${files['src/a.css']}`,
      'node_modules/new/index.css': 'new{top:0}',
    });
    const resolving = { cwd: root, map: { '@': './src', old: 'new', gone: false } };
    const { text, warnings } = await run(root, [traced(root, 'src/a.css', { resolving })], joined);
    expect([text['app.css'], warnings]).toEqual([`new{top:0}${expected['app.css']}`, []]);
  });
});

test('a sheet that exists only in the stream names files from its folder', async () => {
  const root = project({ 'src/i.png': '1', 'src/b.css': 'b{top:0}' });
  const contents = Buffer.from('@import "./b.css";a{b:url(./i.png)}');
  const { text, warnings } = await run(root, [traced(root, 'src/App.vue.css', {}, { contents })], joined);
  expect([text, warnings]).toEqual([{ 'app.css': 'b{top:0}a{b:url("src/i.png")}', 'src/i.png': '1' }, []]);
});

describe('an installed package', () => {
  const own = {
    '.env': 'SECRET',
    'own.css': '.own{content:"SECRET"}',
    'own.png': 'SECRET',
    'img/a.png': '1',
  };
  const leaks = ({ text }) => Object.values(text).some((each) => each.includes('SECRET'));

  test.for([
    ['a{b:url(../../.env)}', '.env'],
    ['a{b:image-set("%2e%2e/%2e%2e/own.png" 1x)}', 'own.png'],
    ['a{b:url(p/../../.env)}', '.env'],
    ['a{b:url(link)}', '.env'],
    ['a{b:url(img/../.env)}', '.env'],
    ['@import "../../own.css";', 'own.css'],
  ])('cannot publish a file of the project with %s', async ([css, name]) => {
    const root = project({
      ...own,
      'a.css': '@import "p";',
      'node_modules/p/index.css': css,
      'node_modules/p/link': { linkTo: '../../.env' },
    });
    const resolving = { cwd: root, map: { img: './img' } };
    const built = await run(root, [traced(root, 'a.css', { resolving })], joined);
    expect([leaks(built), built.inputs.read.has(join(root, name)), built.codes]).toEqual([
      false,
      false,
      ['OUTSIDE_PACKAGE'],
    ]);
    expect(built.warnings[0].reason).toContain(
      `${join(root, 'node_modules/p/index.css')} names ${join(root, name)}`,
    );
  });

  test.for(['.a{composes:own from "../../own.css"}', '@value own from "../../own.css";'])(
    'cannot take names from the project with %s',
    async (css) => {
      const root = project({ ...own, 'node_modules/p/a.module.css': css });
      await expect(run(root, ['node_modules/p/a.module.css'])).rejects.toMatchObject({
        code: 'INVALID_MODULE',
        file: join(root, 'node_modules/p/a.module.css'),
        reason: expect.stringContaining(join(root, 'own.css')),
      });
    },
  );

  test('may name other packages, linked ones, and what `map` gives it, and a linked one may name anything', async () => {
    const root = project({
      ...own,
      'node_modules/p/a.css': '@import "ui";a{b:url(../q/i.png) url(brand/a.png)}',
      'node_modules/q/i.png': '2',
      'node_modules/ui': { linkTo: '../ui' },
      'ui/index.css': 'ui{b:url(../own.png)}',
    });
    const resolving = { cwd: root, map: { brand: './img' } };
    const { names, warnings } = await run(
      root,
      [traced(root, 'node_modules/p/a.css', { resolving })],
      joined,
    );
    expect([names, warnings]).toEqual([['own.png', 'node_modules/q/i.png', 'img/a.png', 'app.css'], []]);
  });

  describe.for([true, false])('through Sass, with source maps: %s', (sourcemaps) => {
    const build = (main, partial) => {
      const root = project({
        ...own,
        'data/a.json': '3',
        'main.scss': main,
        'node_modules/p/_index.scss': partial,
      });
      const source = gulp.src('main.scss', { cwd: root, sourcemaps });
      return run(root, source, { ...joined, plugins: [gulpSass(sass).sync()] });
    };

    test.for(['a{b:url(../../.env)}', 'a{b:url(own.png)}', '$a:".e";a{b:url(#{$a}nv)}'])(
      'cannot publish with %s',
      async (partial) => {
        const built = await build('@use "node_modules/p";', partial);
        expect([leaks(built), built.codes]).toEqual([false, ['OUTSIDE_PACKAGE']]);
      },
    );

    test('gets the paths that the user gives it', async () => {
      const { names, warnings } = await build(
        '@use "node_modules/p" with ($dir: "data", $name: "a"); c{d:url(own.css)}',
        '$dir: "x" !default; $name: "x" !default; a{b:url("#{$dir}/a.json") url("img/#{$name}.png")}',
      );
      expect([names, warnings]).toEqual([['data/a.json', 'img/a.png', 'own.css', 'app.css'], []]);
    });
  });
});
