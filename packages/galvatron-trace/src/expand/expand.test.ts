import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { describe, expect, test } from 'vitest';
import { each, realm, STAGES } from '#testing/bundle';
import { project, writeFiles } from '#testing/project';
import { collect } from '#testing/streams';
import { trace } from '../index.js';
import { createScanner } from '../libraries.js';
import { entryAt, failureOf, namesOf, traceIn } from '../testing/tracing.js';
import { mayExpand } from './expand.js';
import { through } from '../testing/bundling.js';

const refuse = (warning) => expect.unreachable(warning.message);
const FILES = {
  'p/a.js': `export default 'a'; export const title = 'A'`,
  'p/b.js': `export default 'b'; export const title = 'B'`,
  'p/s/index.js': `export default 's'`,
  'p/.hidden.js': `export default 'hidden'`,
  'p/node_modules/x/x.js': `export default 'x'`,
  'p/n.txt': 'words',
  'p/d.json': '{ "n": 1 }',
  'noisy/one.js': `out('ran')`,
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
  'package.json': '{ "imports": { "#p/*": "./p/*" } }',
  'node_modules/plain/locale/de.js': `module.exports = 'de'`,
  'node_modules/mapped/package.json': JSON.stringify({
    exports: { './locale/*': './dist/*/index.js', './locale/no': null, './words/sv': './dist/sv/index.js' },
  }),
  'node_modules/mapped/dist/sv/index.js': `export default 'sv'`,
  'node_modules/mapped/dist/no/index.js': `does not parse`,
};
const keys = (call) => `const found = import.meta.glob(${call}); out(Object.keys(found).join())`;
const show = '.then((m) => out(m.default), (error) => out(error.code))';

describe.for(STAGES.slice(0, 2))('through %s', (stage) => {
  const { outputOf } = through(stage);
  const run = (main, options) =>
    outputOf({ ...FILES, 'main.js': main }, { onWarning: refuse, map: { '~': './p' }, ...options });

  test.for([
    [keys(`'./p/*.js'`), ['./p/a.js,./p/b.js']],
    [keys(`['./p/**/*.js', './p/a.*', '!**/b.js']`), ['./p/a.js,./p/s/index.js']],
    [keys(`['./p/*.{js,json}', '!./p/a.js']`), ['./p/b.js,./p/d.json']],
    [
      keys(`'./p/**/*.js', { exhaustive: true }`),
      ['./p/.hidden.js,./p/a.js,./p/b.js,./p/node_modules/x/x.js,./p/s/index.js'],
    ],
    [keys(`'./p/A*.JS', { caseSensitive: false }`), ['./p/a.js']],
    [keys(`'./*.js'`), ['']],
    [keys(`'./p/a.js'`), ['./p/a.js']],
    [keys(`['/p/a.*', '@/p/b.*', '#p/s/*', '~/*.json']`), ['/p/a.js,/p/b.js,/p/d.json,/p/s/index.js']],
    [keys(`'./*.js', { base: './p' }`), ['./a.js,./b.js']],
    [keys(`'./noisy/*.js'`), ['./noisy/one.js']],
    [`out(Object.keys(import.meta.glob('./noisy/*', { eager: true })))`, [['./noisy/one.js']]],
    [`#!/bin/x\n'use strict'\nout(1)\nimport.meta.glob('./noisy/*', { eager: true }) // end`, ['ran', 1]],
    [`import.meta.glob('./p/*.js')['./p/a.js']()${show}; out(this === undefined)`, [true, 'a']],
    [`import.meta.glob('./p/*.js', { import: 'title' })['./p/b.js']().then(out)`, ['B']],
    [`out(import.meta.glob('./p/a.*', { eager: true }))`, [{ './p/a.js': { default: 'a', title: 'A' } }]],
    [`out(import.meta.glob('./p/*.json', { eager: true, import: 'n' }))`, [{ './p/d.json': 1 }]],
    [
      `out(import.meta.glob('./p/*.txt', { eager: true, query: '?raw', import: 'default' }))`,
      [{ './p/n.txt': 'words' }],
    ],
    [
      `out(import.meta.glob('./p/*.txt', { eager: true, query: { url: true } }))`,
      [{ './p/n.txt': { default: 'p/n.txt' } }],
    ],
    [`out(import.meta.glob('./p/*.txt', { eager: true, as: 'raw' }))`, [{ './p/n.txt': 'words' }]],
  ])('a glob works in %s', async ([main, expected]) => {
    expect(await run(main)).toEqual(expected);
  });

  test.for([
    [`out(require.context('./p', false, /\\.js$/g).keys())`, [['./a.js', './b.js']]],
    [`out(require.context('./p/s').keys())`, [['./', './index', './index.js']]],
    [`out(1)\nrequire.context('./noisy', !0)('./one')`, [1, 'ran']],
    [`var c = require.context('./p'); out(c('./s').default, c('./d').n, c('./n.txt'))`, ['s', 1, 'p/n.txt']],
    [`var c = require.context('./p'); out(c.resolve('./a') === c.resolve('./a.js'))`, [true]],
    [`try { require.context('./p')('toString') } catch (e) { out(e.code) }`, ['MODULE_NOT_FOUND']],
    [`export const c = require.context('@/p', false, /a/); out(c('./a.js').title)`, ['A']],
    [`out(require.context('plain/locale')('./de'))`, ['de']],
    [
      `var c = require.context('./p', true, /js$/, 'lazy'); c('./x')${show}.then(() => c('./a.js')${show})`,
      ['MODULE_NOT_FOUND', 'a'],
    ],
  ])('a context works in %s', async ([main, expected]) => {
    expect(await run(main)).toEqual(expected);
  });

  test.for([
    ['plain/locale/${n}.js', 'de'],
    ['plain/locale/${n}', 'de'],
    ['mapped/locale/${n}', 'sv'],
    ['mapped/words/${n}', 'sv'],
    ['@/p/${n}.js', 'a'],
    ['#p/${n}.js', 'a'],
    ['~/${n}.js', 'a'],
  ])('import(`%s`) brings in what can match', async ([template, name]) => {
    expect(await run(`var n = ['${name}'][0]; import(\`${template}\`)${show}`)).toEqual([name]);
  });

  test.for([
    ['`./img/${n}.svg`', '/site/img/a.svg'],
    ['`img/${String(n, 0)}.svg?v=${1}#top`', '/site/img/a.svg?v=1#top'],
    [`'./img/' + n + '.svg'`, '/site/img/a.svg'],
    ['`./img/a.svg#${n}`', '/site/img/a.svg#a'],
    ['`@/img/${n}.svg`', '/site/img/a.svg'],
    ['`icons/${n}.svg`', '/site/node_modules/icons/a.svg'],
  ])('new URL(%s) leads to the emitted file', async ([path, expected]) => {
    const files = {
      ...FILES,
      'main.js': `var n = ['a'][0]; out(new URL(${path}, import.meta.url).href)`,
      'img/a.svg': '',
      'node_modules/icons/a.svg': '',
    };
    const { bundle } = through(stage);
    const { log, run } = realm({
      URL,
      document: { currentScript: { src: 'https://example.com/site/main.js' } },
    });
    run(await bundle(files, { onWarning: refuse }));
    expect(log).toEqual([`https://example.com${expected}`]);
  });

  test('the text of a sheet needs styles, and says so', async () => {
    const files = { 'main.js': `import('./a.css?inline')${show}`, 'a.css': '' };
    await expect(outputOf(files)).rejects.toMatchObject({ code: 'NO_SHEET_TEXT', line: 1 });
  });

  test("type: 'css' gives one CSSStyleSheet, beside a plain import of the same file", async () => {
    const main = `import url from './a.css'
      import sheet from './a.css' with { type: 'css' }
      import('./a.css', { with: { type: 'css' } }).then((m) => out(url, sheet.text, m.default === sheet))`;
    const fill = each(({ imports }) => imports.forEach((found) => found.sheetText && (found.inline = 'a{}')));
    const before = 'var CSSStyleSheet = class { replaceSync(text) { this.text = text } }';
    const options = { between: [fill], before, onWarning: refuse };
    expect(await outputOf({ 'main.js': main, 'a.css': '' }, options)).toEqual(['a.css', 'a{}', true]);
  });
});

test('a sheet says whether it is wanted only as text', async () => {
  const main = `import './a.css?inline'; import './b.css?inline'; import './b.css'; import './a.css?url'`;
  const root = project({ 'main.js': main, 'a.css': '', 'b.css': '' });
  const [a, b, entry] = await traceIn(root, { onWarning: refuse });
  expect([a.trace.asText, a.trace.byUrl, b.trace.asText]).toEqual(['only', 'only', 'also']);
  expect(entry.imports[0]).toEqual({
    value: './a.css?inline',
    kind: 'import',
    path: join(root, 'a.css'),
    sheetText: true,
  });
});

test.for([
  [`import.meta.glob('nowhere/*.js')`, 'must start with'],
  [`import.meta.glob('./*.js', { eagre: true })`, `no option 'eagre'`],
  [`import.meta.glob('./*.js', { eager: 1 })`, 'boolean'],
])('%s is refused', async ([main, text]) => {
  expect(await failureOf({ 'main.js': `\n${main}` })).toMatchObject({
    code: 'INVALID_GLOB',
    line: 2,
    reason: expect.stringContaining(text),
  });
});

test.for([
  [`import.meta.glob(\`./\${a}/*.js\`)`, 'literal arguments'],
  [`import.meta.glob('./*.js', options)`, 'literal arguments'],
  [`require.context('.', true, filter)`, 'literal arguments'],
  [`require.context('./absent')`, 'is no folder'],
  [`import('plain/' + name)`, 'cannot be followed'],
  ['import(`https://example.com/${name}.js`)', 'cannot be followed'],
  ['import(`host/locale/${name}.js`)', 'no file matches'],
  ['new URL(/* @vite-ignore */ `./p/${name}.txt`, import.meta.url)', 'none is emitted'],
])('%s brings in nothing, and warns', async ([main, text]) => {
  const reasons = [];
  const root = project({ ...FILES, 'main.js': main, 'node_modules/host/locale/a.js': '' });
  const files = await traceIn(root, { external: ['host'], onWarning: ({ reason }) => reasons.push(reason) });
  expect([namesOf(files), reasons]).toEqual([['main.js'], [expect.stringContaining(text)]]);
});

test.for([
  `export const all = import.meta.glob('./p/*.js')`,
  `exports.all = require.context('./p')`,
  'export const url = (n) => new URL(`./p/${n}.js`, import.meta.url)',
  'export const load = (n) => import(`@/p/${n}.js`)',
])('a rebuild and a watcher see the files of %s come and go', async (code) => {
  const tsconfig = FILES['tsconfig.json'];
  const root = project({ 'main.js': `import './list.js'`, 'list.js': code, 'tsconfig.json': tsconfig });
  const build = async () => {
    const stream = trace({ onWarning() {} });
    return { names: namesOf(await collect([entryAt(root, 'main.js')], stream)), inputs: stream.inputs };
  };
  expect((await build()).inputs.missing).toContain(join(root, 'p'));
  writeFiles(root, { 'p/a.js': '' });
  expect((await build()).inputs.read).toContain(join(root, 'p'));
  writeFiles(root, { 'p/b.js': '' });
  expect((await build()).names).toEqual(['p/a.js', 'p/b.js', 'list.js', 'main.js']);
  writeFiles(root, { 'list.js': `${code}; out(1)` });
  rmSync(join(root, 'p/a.js'));
  expect((await build()).names).toEqual(['p/b.js', 'list.js', 'main.js']);
});

test('errors and source maps lead to the text as it was written', async () => {
  const main = `const all = import.meta.glob(\n'./p/*.js', { eager: true }); mark(); import './last.js'`;
  const { line, column, frame } = await failureOf({ ...FILES, 'main.js': main });
  expect([line, column]).toEqual([2, 46]);
  expect(frame).toContain('eager: true');

  const entry = entryAt(project({ ...FILES, 'main.js': main, 'last.js': '' }), 'main.js');
  entry.sourceMap = { version: 3, sources: ['main.js'], sourcesContent: [main], names: [], mappings: '' };
  const { contents, sourceMap } = (await collect([entry], trace())).at(-1);
  const place = { line: 2, column: String(contents).split('\n')[1].indexOf('mark') };
  expect(originalPositionFor(new TraceMap(sourceMap), place)).toMatchObject({
    source: 'main.js',
    line: 2,
    column: 30,
  });
});

test.for([
  `import a from './a.json' with { type: 'json' }; out(import.meta.env.MODE, 'css')`,
  'new URL(`./a.png`, import.meta.url); new URL("./b.png", import.meta.url); out(`${a}`)',
  `var a = require('a'); a.context(this.context); glob.sync('*')`,
])('%s is not parsed for these forms', (source) => {
  expect(mayExpand(createScanner().scan({ path: 'a.js', source, language: 'js' }))).toBe(false);
});
