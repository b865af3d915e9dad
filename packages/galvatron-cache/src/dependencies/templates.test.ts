import fs from 'node:fs';
import { join } from 'node:path';
import { project } from '#testing/project';
import ejs from 'gulp-ejs';
import fileInclude from 'gulp-file-include';
import { nunjucksCompile } from 'gulp-nunjucks';
import nunjucksRender from 'gulp-nunjucks-render';
import pug from 'gulp-pug';
import { describe, expect, test } from 'vitest';
import { buildAfterEdits, missesAfter } from '../testing/edits.js';
import { cached, filesIn, plugin, shout } from '../testing/files.js';
import { findIncludes } from './template-includes.js';

const NOTICE = { code: 'UNKNOWN_DEPENDENCIES', message: expect.stringContaining('`dependencies`') };

describe('Pug', () => {
  test('layouts and includes count at any depth, with no options', async () => {
    const files = {
      'pages/a.pug': 'extends ../layout\r\nblock body\r\n  ul: li: include ../parts/item.pug\r\n',
      'pages/b.pug': 'p plain',
      'layout.pug': 'style\n  include parts/site.css\nblock body',
      'parts/item.pug': 'include name',
      'parts/name.pug': 'b one',
      'parts/site.css': 'a {}',
    };
    const edits = [
      { 'parts/name.pug': 'b two' },
      { 'parts/site.css': 'b {}' },
      { 'layout.pug': 'main\n  block body' },
      { 'parts/unused.pug': 'p' },
    ];
    const result = await buildAfterEdits(files, ['pages/a.pug', 'pages/b.pug'], () => pug(), edits);
    expect(result).toMatchObject({ misses: [2, 0, 1, 1, 1, 0], warnings: [] });
  });

  test.for([
    [undefined, [1, 1, 1], [NOTICE]],
    ['views/**', [1, 0, 1], []],
  ])('a name below `basedir` needs a list: %s', async ([dependencies, misses, warnings]) => {
    const files = { 'a.pug': 'include /part', 'part.pug': 'p decoy', 'views/part.pug': 'p one' };
    const make = (root) => pug({ basedir: join(root, 'views') });
    const result = await buildAfterEdits(files, ['a.pug'], make, [{ 'views/part.pug': 'p two' }], {
      dependencies,
    });
    expect(result).toMatchObject({ misses, warnings });
  });

  test("an include that is missing gives Pug's error and no notice", async () => {
    const subject = cached({}, function () {
      this.emit('error', new Error('ENOENT'));
    });
    await expect(subject.build({ 'a.pug': 'include gone' })).rejects.toThrow('ENOENT');
    await new Promise(setImmediate);
    expect(subject.warnings).toEqual([]);
  });
});

describe.for([
  [
    'gulp-nunjucks',
    'njk',
    () => nunjucksCompile(),
    '{% extends "parts/outer.njk" %}',
    '{%- include "parts/inner.njk" %}',
  ],
  [
    'gulp-nunjucks-render',
    'html',
    (root) => nunjucksRender({ path: join(root, 'parts') }),
    "{% from 'outer.html' import m %}{{ m() }}",
    '{% macro m() %}{% include "inner.html" %}{% endmacro %}',
  ],
  [
    'gulp-file-include',
    'html',
    () => fileInclude(),
    '@@include(\'./parts/outer.html\', {"a": 1})',
    '@@include("inner.html")',
  ],
  [
    'gulp-file-include with its own prefix and base',
    'html',
    (root) => fileInclude({ prefix: '%', basepath: join(root, 'parts') }),
    "%include('outer.html')",
    "%include_once('inner.html')",
  ],
  [
    'gulp-file-include in scripts',
    'js',
    () => fileInclude(),
    "@@include('parts/outer.js')",
    "@@include('inner.js')",
  ],
  ['gulp-ejs', 'ejs', () => ejs(), "<%- include('parts/outer') %>", "<%- include('inner') %>"],
])('%s', ([, extension, make, page, outer]) => {
  const [entry, plain, inner] = ['a', 'plain', 'parts/inner'].map((name) => `${name}.${extension}`);
  const files = { [entry]: page, [plain]: 'text', [`parts/outer.${extension}`]: outer, [inner]: 'one' };
  const build = (options) => buildAfterEdits(files, [entry, plain], make, [{ [inner]: 'two' }], options);

  test('compiles a page with includes every time, caches the others, and gives one notice', async () => {
    const { misses, warnings, output } = await build();
    expect([misses, warnings]).toMatchObject([[2, 1, 1], [NOTICE]]);
    expect(output[0]).toContain('two');
  });

  test.for([{ dependencies: 'parts/**' }, { dependencies: () => ['parts'] }, { inputs: 'parts/*' }])(
    'caches it once they are listed: %o',
    async (options) => {
      expect(await build(options)).toMatchObject({ misses: [2, 0, 2], warnings: [] });
    },
  );

  test('does not trust a list that lacks a nested include', async () => {
    const { misses, warnings, root } = await build({ dependencies: 'parts/outer.*' });
    expect([misses, warnings]).toMatchObject([[2, 1, 1], [{ file: join(root, `parts/outer.${extension}`) }]]);
  });
});

test.for([
  ['a template', 'parts/*.njk', [1, 0, 1]],
  ['data alone', 'site.json', [1, 1, 1]],
])('a computed name is trusted to a list of templates: %s', async ([, dependencies, expected]) => {
  const files = {
    'a.njk': '{% include "parts/" + name + ".njk" %}',
    'parts/x.njk': 'one',
    'site.json': '{}',
  };
  const make = () => nunjucksCompile({ name: 'x' });
  const edits = [{ 'parts/x.njk': 'two' }];
  expect(await missesAfter(files, ['a.njk'], make, edits, { dependencies })).toEqual(expected);
});

test.for([
  [{ dependencies: 'site.json' }, [1, 0, 1]],
  [{ inputs: 'other.json' }, [1, 1, 1]],
])('Pug code that reads a file is trusted to `dependencies`: %j', async ([options, expected]) => {
  const files = { 'a.pug': "p= fs.readFileSync(root + '/site.json')", 'site.json': '1', 'other.json': '' };
  const make = (root) => pug({ locals: { fs, root } });
  expect(await missesAfter(files, ['a.pug'], make, [{ 'site.json': '2' }], options)).toEqual(expected);
});

test("the data of gulp-file-include's loop must be listed too", async () => {
  const files = {
    'a.html': "@@loop('row.html', 'rows.json')",
    'row.html': '@@n',
    'rows.json': '[{ "n": 1 }]',
  };
  const edits = [{ 'rows.json': '[{ "n": 2 }]' }];
  const build = (dependencies) =>
    missesAfter(files, ['a.html'], () => fileInclude(), edits, { dependencies });
  expect([await build('row.html'), await build('row*')]).toEqual([
    [1, 1, 1],
    [1, 0, 1],
  ]);
});

test('`dependencies: false` caches what only looks as if it had includes', async () => {
  const files = { 'a.html': '{% include "x" %}', 'b.css': '@import "gone"; a { @apply b }' };
  const result = await buildAfterEdits(files, Object.keys(files), () => plugin(shout), [], {
    dependencies: false,
  });
  expect(result).toMatchObject({ misses: [2, 0], warnings: [] });
});

test('a layout that an earlier plugin took from the front matter is a doubt too', async () => {
  const subject = cached({}, shout, project());
  for (const property of ['data', 'frontMatter']) {
    for (let run = 0; run < 2; run++) {
      await subject.build(filesIn(subject.root, { 'a.md': 'text' }, { [property]: { layout: 'post' } }));
      expect(subject.seen).toEqual(['a.md']);
    }
  }
});

test.for([
  [
    'a.hbs',
    '{{> header }} {{~#> "parts/card"}} {{> @partial-block}} {{> (which) }}',
    ['header', 'parts/card', '*'],
  ],
  [
    'a.twig',
    "{% embed 'a.twig' with b %} {{ include('c.twig') }} {% include 'd' ~ e %}",
    ['a.twig', 'c.twig', '*'],
  ],
  ['a.njk', '{% extends "a" if b else "c" %}', ['*']],
  ['a.html', '<!--#include file="a.html" -->', ['*']],
  ['a.html', '<!-- build:js all.js -->', ['*']],
  ['a.html', '<include src="a.html"></include>', ['*']],
  ['a.html', '<script inline src="a.js"></script>', ['*']],
  ['a.md', '---\nlayout: post\n---', ['*']],
  ['a.js', '//=require lib/a.js', ['*']],
  ['a.js', '//= parts/a.js', ['*']],
  ['a.pug', 'style\n  include:scss a.scss', ['a.scss', '*']],
  ['a.pug', "- const site = require('./site.json')", ['*']],
  ['a.pug', "p We include everything\nscript.\n  require('a')", []],
  ['a.html', '<p class="inline">Prices include (some) tax. {% if a %}{{ b > c }}{% endif %}', []],
  ['a.js', 'include("a"); list.includes(b); //=====\n`{% include "c" %} {{> d}}`; //=> 1', []],
  ['a.scss', '// @include a.b;\na { @include b("c"); }', []],
  ['a.png', '\0{% include "a" %}', []],
])('in %s, %j names %j', ([path, text, names]) => {
  expect(findIncludes(path, Buffer.from(text)).map(({ name }) => name)).toEqual(names);
});

test.for(['a.html', 'a.js', 'a.pug'])('the scan of %s ends on long and unbalanced text', (path) => {
  for (const piece of [
    ' ',
    '\n',
    '{% ',
    '{% include "',
    '<img ',
    'include:a(',
    ': include ',
    '= ',
    '{{> ',
    '//= ',
  ]) {
    expect(findIncludes(path, Buffer.from(piece.repeat(50_000))).length).toBeLessThan(3);
  }
});
