import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { project, writeFiles } from '#testing/project';
import { collect } from '#testing/streams';
import fc from 'fast-check';
import less from 'gulp-less';
import postcss from 'gulp-postcss';
import gulpSass from 'gulp-sass';
import postcssImport from 'postcss-import';
import * as sassCompiler from 'sass';
import { describe, expect, test } from 'vitest';
import { cache } from '../index.js';
import { listing, readIn } from '../testing/files.js';
import { findImports } from './stylesheet-imports.js';

const sass = gulpSass(sassCompiler);

/** Builds the entries after each edit, checks the output against a clean build, and gives the misses of each. */
async function missesAfter(files, entries, make, edits, options) {
  const root = project(files);
  const name = randomUUID();
  const misses = [];
  for (const edit of [{}, {}, ...edits]) {
    writeFiles(root, edit);
    const before = cache.stats(name).misses;
    const output = await collect(readIn(root, ...entries), cache(name, make(root), options));
    expect(listing(output)).toEqual(listing(await collect(readIn(root, ...entries), make(root))));
    misses.push(cache.stats(name).misses - before);
  }
  return misses;
}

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

  test('is looked for in the folders that `dependencies` lists', async () => {
    expect(await missesAfter(files, ['a.less'], make, edits, { dependencies: () => ['lib'] })).toEqual([
      1, 0, 1,
    ]);
  });

  test('includes one with a variable in its name', async () => {
    const computed = { ...files, 'a.less': '@dir: "lib"; @import "@{dir}/mixins/m"; a { b: @c }' };
    expect(await missesAfter(computed, ['a.less'], () => less(), edits)).toEqual([1, 1, 1]);
  });
});

test.for([
  ['css', '/* @import "no"; */ a { content: "@import \'no\'" } @IMPORT"a";', ['a']],
  ['css', 'a { b: url(x//y) } @import url( "a" ) layer(x);', ['a']],
  ['css', '.a { composes: b c from "./d.css" } @keyframes k { from { a: b } }', ['./d.css']],
  ['css', '@tailwind base;', undefined],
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
  expect(findImports(source, dialect)).toEqual(expected);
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
  const scans = (text, dialect) => findImports(text.repeat(20_000), dialect).every((name) => name !== '');
  fc.assert(fc.property(texts, dialects, scans), { seed: 6, numRuns: 300 });
});
