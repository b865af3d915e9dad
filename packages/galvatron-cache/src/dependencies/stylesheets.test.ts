import { join } from 'node:path';
import fc from 'fast-check';
import less from 'gulp-less';
import postcss from 'gulp-postcss';
import gulpSass from 'gulp-sass';
import stylus from 'gulp-stylus';
import postcssImport from 'postcss-import';
import * as sassCompiler from 'sass';
import tailwind from 'tailwindcss';
import { describe, expect, test } from 'vitest';
import { buildAfterEdits, missesAfter } from '../testing/edits.js';
import { plugin, shout } from '../testing/files.js';
import { findImports } from '#libs/stylesheets';

const sass = gulpSass(sassCompiler);

test('Less partials count at any depth, in packages and as data URIs', async () => {
  const files = {
    'a.less':
      '@import (reference) "parts/one"; // @import "gone";\n@import "kit/size"; a { b: @c @s data-uri("image/png", "i.png") }',
    'b.less': 'b { c: d }',
    'parts/one.less': '@import url(two.less); @import "one";',
    'parts/two.less': '@c: red;',
    'node_modules/kit/size.less': '@s: 1px;',
    'i.png': 'one',
  };
  const edits = [
    { 'parts/two.less': '@c: tan;' },
    { 'node_modules/kit/size.less': '@s: 2px;' },
    { 'i.png': 'two' },
    { 'kit/size.less': '@s: 3px;' },
  ];
  const make = (root) => less({ paths: [join(root, 'node_modules')] });
  expect(await missesAfter(files, ['a.less', 'b.less'], make, edits)).toEqual([2, 0, 1, 1, 1, 1]);
});

test('Sass partials count through @use, @forward, @import and load-css', async () => {
  const files = {
    'a.scss':
      '@use "sass:meta"; @use "theme" as t; a { b: t.$c; @include meta.load-css("extra", $with: ()) }',
    'b.sass': '@import one, two\n',
    'theme/_index.scss': '@forward "colours";',
    'theme/_colours.scss': '$c: red;',
    '_extra.scss': 'e { f: g }',
    '_one.sass': 'a\n  b: c\n',
    'two.scss': 'd { e: f }',
  };
  const edits = [
    { 'theme/_colours.scss': '$c: tan;' },
    { '_extra.scss': 'e { f: h }' },
    { 'two.scss': 'd { e: g }' },
  ];
  expect(await missesAfter(files, ['a.scss', 'b.sass'], () => sass(), edits)).toEqual([2, 0, 1, 1, 1]);
});

test('CSS imports count, and remote ones are left alone', async () => {
  const files = {
    'a.css': '@import url(https://example.com/x.css);\n@import "b" screen, print;',
    'b.css': "@import url('c.css');",
    'c.css': 'a { background: url(//example.com/a.png) }',
  };
  const make = () => postcss([postcssImport()]);
  expect(await missesAfter(files, ['a.css'], make, [{ 'c.css': 'a { b: c }' }])).toEqual([1, 0, 1]);
});

describe('an import that cannot be found', () => {
  const files = { 'a.less': '@import "mixins/m"; a { b: @c }', 'lib/mixins/m.less': '@c: red;' };
  const make = (root) => less({ paths: [join(root, 'lib')] });
  const edits = [{ 'lib/mixins/m.less': '@c: tan;' }];

  test('keeps the stylesheet out of the cache', async () => {
    expect(await missesAfter(files, ['a.less'], make, edits)).toEqual([1, 1, 1]);
  });

  test('gives one notice in all, which names the file, the import and the option', async () => {
    const { root, warnings } = await buildAfterEdits(files, ['a.less'], make, edits);
    expect(warnings).toMatchObject([
      {
        code: 'UNKNOWN_DEPENDENCIES',
        file: join(root, 'a.less'),
        message: expect.stringMatching(/"mixins\/m".*`dependencies`/),
      },
    ]);
  });

  test('gives no notice when Less lets it be missing', async () => {
    const optional = { ...files, 'a.less': '@c: blue; @import (optional) "extra"; a { b: @c }' };
    const result = await buildAfterEdits(optional, ['a.less'], make, [{ 'lib/extra.less': '@c: tan;' }]);
    expect(result).toMatchObject({ misses: [1, 1, 1], warnings: [] });
  });

  test('is looked for where a glob in `dependencies` starts', async () => {
    const options = { dependencies: 'lib/**/*.less' };
    expect(await missesAfter(files, ['a.less'], make, edits, options)).toEqual([1, 0, 1]);
  });

  test('is looked for in the folders that `dependencies` lists', async () => {
    expect(await missesAfter(files, ['a.less'], make, edits, { dependencies: () => ['lib'] })).toEqual([
      1, 0, 1,
    ]);
  });

  test('includes one with a variable in its name', async () => {
    const computed = { ...files, 'a.less': '@dir: "lib"; @import "@{dir}/mixins/m"; a { b: @c }' };
    expect(await missesAfter(computed, ['a.less'], () => less(), edits)).toEqual([1, 1, 1]);
  });

  test.for([
    ['a listed file fits its name', 'lib/**', [1, 0, 1]],
    ['no listed file does', 'other', [1, 1, 1]],
  ])('with a variable is cached only if the list holds it: %s', async ([, dependencies, expected]) => {
    const computed = {
      ...files,
      'a.less': '@dir: "lib"; @import "@{dir}/mixins/m"; a { b: @c }',
      'other/x.less': '',
    };
    expect(await missesAfter(computed, ['a.less'], () => less(), edits, { dependencies })).toEqual(expected);
  });
});

describe.for([
  ['Sass', 'scss', '_size', (value) => `$s: ${value};`, '$s', (loadPaths) => sass({ loadPaths })],
  ['Less', 'less', 'size', (value) => `@s: ${value};`, '@s', (paths) => less({ paths })],
  // Stylus tries its paths from last to first.
  ['Stylus', 'styl', 'size', (value) => `s = ${value}`, 's', (paths) => stylus({ paths: paths.reverse() })],
])("a load path of %s that shadows a package's file", ([, extension, partial, define, use, compile]) => {
  const entry = `styles/a.${extension}`;
  const shadow = `vendor/overrides/kit/${partial}.${extension}`;
  const files = {
    [entry]: `@import "kit/size";\na { b: ${use} }`,
    [`node_modules/kit/${partial}.${extension}`]: define('1px'),
  };
  const make = (root) => compile([join(root, 'vendor/overrides'), join(root, 'node_modules')]);

  test('counts when it appears and when it changes, with no options', async () => {
    const edits = [{ [shadow]: define('2px') }, { [shadow]: define('3px') }, { [`b.${extension}`]: '' }];
    const result = await buildAfterEdits(files, [entry], make, edits);
    expect(result).toMatchObject({ misses: [1, 0, 1, 1, 0], warnings: [] });
    expect(result.output).toEqual([expect.stringContaining('3px')]);
  });
});

test('a load path above the project counts, up to the top of the repository', async () => {
  const files = {
    '.git/HEAD': '',
    'app/a.less': '@import "colours"; a { b: @c }',
    'app/node_modules/colours.less': '@c: red;',
    'shared/colours.less': '@c: blue;',
  };
  const make = (root) => less({ paths: [join(root, 'shared')] });
  const edits = [{ 'shared/colours.less': '@c: tan;' }];
  expect(await missesAfter(files, ['a.less'], make, edits, {}, 'app')).toEqual([1, 0, 1]);
});

test("a file that only Sass would take does not hide Less's load path", async () => {
  const files = { 'a.less': '@import "kit"; a { b: @c }', '_kit.less': '', 'lib/kit.less': '@c: red;' };
  const make = (root) => less({ paths: [join(root, 'lib')] });
  expect(await missesAfter(files, ['a.less'], make, [{ 'lib/kit.less': '@c: tan;' }])).toEqual([1, 0, 1]);
});

test('the JSON that Stylus reads counts', async () => {
  const files = { 'a.styl': 'json("vars.json")\na\n  b: size', 'vars.json': '{ "size": "1px" }' };
  const edits = [{ 'vars.json': '{ "size": "2px" }' }];
  expect(await missesAfter(files, ['a.styl'], () => stylus(), edits)).toEqual([1, 0, 1]);
});

describe('Tailwind', () => {
  const files = {
    'config/site.cjs': `module.exports = {
      content: { relative: true, files: ['../pages/*.html'] },
      theme: { colors: require('./colours.cjs') },
    };`,
    'config/colours.cjs': `module.exports = { brand: 'var(--red)' };`,
    'pages/a.html': '<p class="flex">',
  };
  const recolour = { 'config/colours.cjs': `module.exports = { brand: 'var(--tan)' };` };
  const make = (root) => postcss([postcssImport(), tailwind(join(root, 'config/site.cjs'))]);
  const build = (css, edits, options) =>
    buildAfterEdits(
      { ...files, 'a.css': css, 'b.css': 'b { @apply text-brand }' },
      ['a.css'],
      make,
      edits,
      options,
    );

  describe.for(['a { @apply text-brand }', 'a { color: theme("colors.brand") }', '@import "./b.css";'])(
    '%s',
    (css) => {
      test('is compiled every time, with one notice', async () => {
        expect(await build(css, [recolour])).toMatchObject({
          misses: [1, 1, 1],
          output: [expect.stringContaining('tan')],
          warnings: [
            { code: 'UNKNOWN_DEPENDENCIES', message: expect.stringContaining('tailwind.config.js') },
          ],
        });
      });

      test.for(['dependencies', 'inputs'])(
        'follows the config in `%s`, and what it loads',
        async (option) => {
          const result = await build(css, [recolour], { [option]: ['config/site.cjs'] });
          expect(result).toMatchObject({ misses: [1, 0, 1], warnings: [] });
        },
      );
    },
  );

  test('@config needs no option', async () => {
    const result = await buildAfterEdits(
      { ...files, 'a.css': '@config "./config/site.cjs"; a { @apply text-brand }' },
      ['a.css'],
      () => postcss([tailwind()]),
      [recolour],
    );
    expect(result).toMatchObject({
      misses: [1, 0, 1],
      output: [expect.stringContaining('tan')],
      warnings: [],
    });
  });

  test.for([
    [undefined, [1, 1, 1]],
    [['config/site.cjs'], [1, 1, 1]],
    [
      ['config/site.cjs', 'pages/*.html'],
      [1, 0, 1],
    ],
  ])('@tailwind is cached only with a glob of the templates: %j', async ([dependencies, misses]) => {
    const edits = [{ 'pages/b.html': '<p class="grid">' }];
    const result = await build('@tailwind utilities;', edits, { dependencies });
    expect(result).toMatchObject({ misses, output: [expect.stringContaining('.grid')] });
  });

  test.for([
    ['a.css', '@media screen(sm) { a { b: c } }', 1],
    ['a.scss', 'a { b: #{theme("c")} }', 1],
    ['a.css', '/* @apply a */ @media screen and (a: b) { a { content: "theme(a)" } }', 0],
    ['a.scss', '@mixin theme($a) {} @include theme(a); a { b: mat.theme(c) my-theme(d) }', 0],
    ['a.scss', '@import "functions"; a { b: theme(c) }', 0],
    ['a.less', '.theme(@a) { b: @screen; } @screen: 1px;', 0],
  ])('%s with %s has %i misses in a second build', async ([name, source, misses]) => {
    const sheets = { [name]: source, '_functions.scss': '@function theme($a) { @return $a }' };
    expect(await missesAfter(sheets, [name], () => plugin(shout), [])).toEqual([1, misses]);
  });
});

test.for([
  ['css', '/* @import "no"; */ a { content: "@import \'no\'" } @IMPORT"a";', ['a']],
  ['css', 'a { b: url(x//y) } @import url( "a" ) layer(x);', ['a']],
  ['css', '.a { composes: b c from "./d.css" } @keyframes k { from { a: b } }', ['./d.css']],
  [
    'less',
    '@import: 1; @import-x: 2; a { b: url(//x/y) } @import (css, optional) "a"; @plugin "p";',
    ['a', 'p'],
  ],
  ['less', "// it's\r\n@import 'a';", ['a']],
  ['scss', '@import /* 1 */ "a" /* 2 */ ,\n // 3\n "b"; @use "c" with ($d: "e", $f: "g");', ['a', 'b', 'c']],
  ['sass', '/* a comment\n@use "a"', ['a']],
  ['styl', '@require "a"', ['a']],
])('reads %s: %s', ([dialect, source, expected]) => {
  expect(findImports(source, dialect).specifiers).toEqual(expected);
});

test('the scan ends on any text, however long and unbalanced', () => {
  const pieces = [
    '@import',
    '@use',
    ' ',
    '\n',
    '"',
    "'",
    '\\',
    '/*',
    '*/',
    '//',
    'url(',
    '(',
    ')',
    ',',
    ';',
    'a',
    'from ',
    'data-uri(',
    'load-css(',
  ];
  const texts = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 })
    .map((parts) => parts.join(''));
  const dialects = fc.constantFrom('css', 'less', 'scss', 'sass', 'styl');
  const scans = (text, dialect) =>
    findImports(text.repeat(20_000), dialect).specifiers.every((name) => name !== '');
  fc.assert(fc.property(texts, dialects, scans), { seed: 6, numRuns: 300 });
});
