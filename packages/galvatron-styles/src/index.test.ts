import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import gulp from 'gulp';
import less from 'gulp-less';
import { expect, test } from 'vitest';
import { project, writeFiles } from '#testing/project';
import { collect } from '#testing/streams';
import styles from './index.js';
import { read, run, script, traced } from './testing/building.js';

test('other files pass in order, and with no sheet nothing is added', async () => {
  const root = project({ 'a.js': '', 'text.css': '@import "gone.css";', 'b.png': '' });
  const unread = read(root, 'text.css');
  unread.contents = null;
  const input = ['a.js', traced(root, 'text.css', { format: 'text' }), unread, 'b.png'];
  const { names, warnings } = await run(root, input, { name: 'app.css', hash: true });
  expect({ names, warnings }).toEqual({ names: ['a.js', 'text.css', 'text.css', 'b.png'], warnings: [] });
});

test.for([
  [
    'a mark and Windows line ends',
    '\uFEFF@charset "utf-8";\r\n@import url(//a.test/b);a{b:url( ./i.png )}\r\n',
    [],
  ],
  ['an old encoding', Buffer.from('a{content:"\xe9";b:url(i.png)}', 'latin1'), []],
  ['a syntax error', 'a{b:url(i.png);oops}}', ['INVALID_CSS']],
])('a sheet with %s that needs no change leaves byte for byte', async ([, css, expected]) => {
  const { bytes, codes } = await run(project({ 'a.css': css, 'i.png': '1' }), ['a.css']);
  expect(bytes).toEqual({ 'a.css': Buffer.from(css), 'i.png': Buffer.from('1') });
  expect(codes).toEqual(expected);
});

test('a sheet that is wanted by URL stays a file of its own', async () => {
  const root = project({ 'only.css': 'a{top:0}', 'also.css': 'b{top:0}' });
  const main = script(root, ['only.css', { kind: 'url' }], 'also.css', [
    'also.css',
    { value: './also.css?url' },
  ]);
  const input = [
    traced(root, 'only.css', { byUrl: 'only' }),
    traced(root, 'also.css', { byUrl: 'also' }),
    main,
  ];
  const { text } = await run(root, input, { name: 'app.css', minify: true });
  expect(text).toEqual({
    'only.css': 'a{top:0}',
    'app.css': 'b{top:0}',
    'also.css': 'b{top:0}',
    'main.js': '',
  });
  expect(main.imports.map(({ inline }) => inline)).toEqual(['only.css', 'app.css', 'also.css']);
});

test('Sass that nothing compiled passes with a warning, which is an event by default', async () => {
  const root = project({ 'a.scss': '$a: 1;' });
  const [file, warnings] = [read(root, 'a.scss'), []];
  expect(
    await collect(
      [file],
      styles('app.css').on('warning', (warning) => warnings.push(warning)),
    ),
  ).toEqual([file]);
  expect(warnings).toMatchObject([
    { code: 'NOT_COMPILED', message: expect.stringMatching(/a\.scss.*gulp-sass/) },
  ]);
});

test.for([
  ['a{top:0}\n@tailwind base;\n@tailwind utilities;', /@tailwind, which is meant for Tailwind/],
  ['a{\n@apply p-4}', /@apply, which is meant for Tailwind/],
  ['@layer theme{\n@theme default{--a:1}}', /@theme, which is meant for Tailwind/],
  ['a{\n@include wide;}', /@include, which is meant for Sass or a PostCSS plugin/],
])(
  'an at-rule for a tool that did not run is one warning, also in an imported sheet: %j',
  async ([css, message]) => {
    const root = project({ 'a.css': '@import "b.css";', 'b.css': css });
    expect((await run(root, ['a.css'])).warnings).toMatchObject([
      { code: 'NOT_COMPILED', line: 2, column: 1, message: expect.stringMatching(message) },
    ]);
  },
);

test("CSS's own mixins, and at-rules that styles does not know, give no warning", async () => {
  const root = project({ 'a.css': '@mixin --wide(){top:0} a{@apply --wide;} @future a{top:0}' });
  expect((await run(root, ['a.css'])).warnings).toEqual([]);
});

test('a rebuild sees changes to imported sheets and images, and cache must not skip it', async () => {
  const root = project({ 'a.css': '@import "b.css";', 'b.css': 'a{b:url(i.png)}', 'i.png': '1' });
  await run(root, ['a.css']);
  writeFiles(root, { 'b.css': 'c{b:url(i.png)}', 'i.png': '2' });
  expect((await run(root, ['a.css'])).text).toEqual({ 'a.css': 'c{b:url(i.png)}\n', 'i.png': '2' });
  expect(styles().cacheable).toBe(false);
});

test('the partials of a compiled sheet are among the inputs', async () => {
  const root = project({ 'a.less': '@import (less) "parts/b";', 'parts/b.less': 'b{top:0}' });
  const { inputs } = await run(root, ['a.less'], { plugins: [less()] });
  expect(inputs.read).toContain(join(root, 'parts/b.less'));
});

test('minify keeps licence comments and exact numbers', async () => {
  const css =
    '/*! mine */\n/* note */\na > b , c {\n  line-height : 1.42857143 ;\n  margin: 0.50px  -0.1px 10.5px ! important;\n}\n/*# sourceMappingURL=a.css.map */';
  const { text } = await run(project({ 'a.css': css }), ['a.css'], { minify: true });
  expect(text['a.css']).toBe('/*! mine */a>b,c{line-height:1.42857143;margin:.50px -.1px 10.5px!important}');
});

test.for([{}, { minify: true }, { target: 'chrome80' }])(
  'source maps lead back to the sources, with %o',
  async (options) => {
    const root = project({
      'src/a.less': '@import "parts/b";\n\n.first{content:"é"}',
      'src/parts/b.less': '\n.second{top:0}',
      'src/c.css': '@import "d.css";\n\n\n.third{left:0}',
      'src/d.css': '\n\n\n\n.fourth{right:0}',
    });
    const [compiled] = await collect(gulp.src('src/a.less', { cwd: root, sourcemaps: true }), less());
    const plain = read(root, 'src/c.css', { base: join(root, 'src') });
    const { files, text } = await run(root, [compiled, plain], { name: 'css/app.css', ...options });
    const { sourceMap } = files['css/app.css'];
    const origins = ['.first', '.second', '.third', '.fourth'].map((selector) => {
      const lines = text['css/app.css'].split(selector)[0].split('\n');
      const { source, line } = originalPositionFor(new TraceMap(sourceMap), {
        line: lines.length,
        column: lines.at(-1).length,
      });
      return `${source}:${line}`;
    });
    expect(origins).toEqual(['a.less:3', 'parts/b.less:2', 'c.css:4', 'd.css:5']);
    expect(sourceMap.file).toBe('css/app.css');
    expect(sourceMap.sources).toHaveLength(4);
    expect(sourceMap.sourcesContent).toContain('\n\n\n\n.fourth{right:0}');
  },
);

test('50,000 open parentheses give a warning, and are closed before the next sheet', async () => {
  const root = project({
    'deep.css': `a{b:url(i.png) ${'('.repeat(50_000)}`,
    'b.css': 'b{top:0}',
    'i.png': '',
  });
  const { text, codes } = await run(root, ['deep.css', 'b.css'], {
    name: 'app.css',
    target: 'es2020',
    minify: true,
  });
  expect(codes).toEqual(['INVALID_CSS']);
  expect(text['app.css']).toBe(`a{b:url(i.png) ${'('.repeat(50_000)}${')'.repeat(50_000)}}b{top:0}`);
});

test.for([
  ['closed blocks', 'a{'.repeat(50_000) + '}'.repeat(50_000)],
  ['open blocks', 'a{'.repeat(50_000)],
])('50,000 %s give a warning, and the other sheets still build', async ([, css]) => {
  const root = project({ 'deep.css': css, 'b.css': 'b{top:0}' });
  const { text, codes } = await run(root, ['deep.css', 'b.css'], {
    name: 'app.css',
    target: 'es2020',
    minify: true,
  });
  expect(codes.join()).toMatch(/UNPARSABLE|NOT_LOWERED/);
  expect(text['app.css']).toContain('b{top:0}');
});

test('a value of 50,000 closed parentheses stays as it is', async () => {
  const css = `a{b:calc(${'('.repeat(50_000)}1${')'.repeat(50_000)})}`;
  const { text } = await run(project({ 'a.css': css }), ['a.css'], { target: 'es2020', minify: true });
  expect(text['a.css']).toBe(css);
});

test.for(
  [
    ['rules', 'a{}'.repeat(1_000_001), /1000000 rules/],
    ['comments', '/**/'.repeat(1_000_001), /1000000 rules/],
    ['words', `a{b:${'c '.repeat(1_000_001)}}`, /1000000 words/],
    ['text', `a{b:"${'c'.repeat(64 * 1024 * 1024)}"}`, /64 MiB/],
  ].map(([title, css, reason]) => ({ title, css, reason })),
)('a sheet with too large a count of $title is refused before it is parsed', async ({ css, reason }) => {
  const root = project({});
  const file = read(root, 'a.css', { contents: Buffer.from(css) });
  await expect(run(root, [file], { name: 'app.css' })).rejects.toMatchObject({
    code: 'FILE_TOO_LARGE',
    file: file.path,
    reason: expect.stringMatching(reason),
  });
});

test('the ignore list of an incoming map is kept', async () => {
  const root = project({ 'a.css': 'a{top:0}', 'b.css': 'b{top:0}\nc{top:0}' });
  const sourceMap = {
    version: 3,
    sources: ['own.scss', 'lib.scss'],
    names: [],
    mappings: 'AAAA;ACAA',
    ignoreList: [1],
  };
  const { files } = await run(root, ['a.css', read(root, 'b.css', { sourceMap })], { name: 'app.css' });
  expect(files['app.css'].sourceMap).toMatchObject({
    sources: ['a.css', 'own.scss', 'lib.scss'],
    ignoreList: [2],
  });
});

test('a syntax error is a warning with its place, and costs only its own declaration', async () => {
  const root = project({ 'a.css': 'a{top:0;\n  oops;left:1.42857143px}' });
  const { text, warnings } = await run(root, ['a.css'], { minify: true });
  expect(text['a.css']).toBe('a{top:0;left:1.42857143px}');
  expect(warnings).toMatchObject([{ code: 'INVALID_CSS', line: 2, column: 3 }]);
});

test.for([
  [['../app.css'], /below the base/],
  [['C:\\app.css'], /below the base/],
  [[''], /below the base/],
  [[{ minify: 'yes' }], /`minify`/],
  [['app.css', { target: 'last 2 versions' }], /`target`/],
  [[{ manifest: '../m.json' }], /`manifest`/],
  [[{ manifest: true }], /`manifest`/],
  [[{ transformImported: {} }], /`transformImported`/],
  [[null], /must be an object/],
])('styles(...%j) is refused', ([args, message]) => {
  expect(() => styles(...args)).toThrow(
    expect.objectContaining({ code: 'INVALID_OPTION', message: expect.stringMatching(message) }),
  );
});

test('an unknown option is a warning that gives the nearest name', () => {
  const warnings = [];
  styles({ minfy: true, onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toMatchObject([
    { code: 'UNKNOWN_OPTION', message: expect.stringMatching(/minfy.*minify/) },
  ]);
});

test('what is not a file is an error', async () => {
  await expect(collect(['a.css'], styles())).rejects.toMatchObject({ code: 'NOT_A_FILE' });
});
