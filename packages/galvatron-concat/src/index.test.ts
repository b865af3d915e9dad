import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { globalize } from 'galvatron-globalize';
import { trace } from 'galvatron-trace';
import uglify from 'gulp-uglify';
import Vinyl from 'vinyl';
import { describe, expect, test, vi } from 'vitest';
import { each, entriesIn, realm } from '#testing/bundle';
import { project, writeFiles } from '#testing/project';
import { collect } from '#testing/streams';
import { concat } from './index.js';

async function build(root, last, { entry = 'main.js', maps, between = [], form, ...options } = {}) {
  const entries = entriesIn(root, entry);
  if (maps)
    for (const file of entries)
      file.sourceMap = { version: 3, sources: [file.relative], names: [], mappings: '' };
  const files = await collect(entries, trace(options), globalize(form), ...between, last);
  return Object.fromEntries(files.map((file) => [file.relative.replaceAll('\\', '/'), file]));
}

async function logOf(files, src = 'http://site/app.js') {
  const { log, run } = realm({ URL, document: { currentScript: { src } }, Worker: class {} });
  for (const file of [files].flat()) run(String(file.contents));
  await new Promise(setImmediate);
  return log;
}

const plain = (path, contents) =>
  new Vinyl({
    cwd: '/p',
    base: '/p',
    path: `/p/${path}`,
    contents: typeof contents === 'string' ? Buffer.from(contents) : contents,
  });

describe('with a name,', () => {
  test('scripts, JSON and text are joined, and stylesheets, images and workers pass through', async () => {
    const root = project({
      'main.js': `import './a.css'; import logo from './a.png'; import data from './a.json'; import text from './a.txt?raw';
        new Worker(new URL('./job.js', import.meta.url)); out(logo, data, text)`,
      'a.css': 'a { top: 0 }',
      'a.png': Buffer.from([0x89, 0xff, 0]),
      'a.json': '[1]',
      'a.txt': 'words',
      'job.js': 'out("in the worker")',
    });
    const files = await build(root, concat('app.js'));
    expect(Object.keys(files).sort()).toEqual(['a.css', 'a.png', 'app.js', 'job.worker.js']);
    expect(await logOf(files['app.js'])).toEqual(['a.png', [1], 'words']);
    expect([...files['a.png'].contents]).toEqual([0x89, 0xff, 0]);
  });

  test('a script that a plugin left in a comment or as a stream does not harm the next', async () => {
    const root = project({ 'main.js': `import './a.js'; out(2)`, 'a.js': 'out(1)' });
    const spoil = each((file) => (file.contents = Readable.from([`${file.contents}// no line break`])));
    expect(await logOf((await build(root, concat('app.js'), { between: [spoil] }))['app.js'])).toEqual([
      1, 2,
    ]);
  });

  test('a module that two traces bring is there once, and both entries start', async () => {
    const root = project({
      'a.js': `import './b.js'; out('a')`,
      'b.js': `import './shared.js'; out('b')`,
      'shared.js': `out('shared')`,
    });
    const traced = await Promise.all(
      ['a.js', 'b.js'].map((entry) => collect(entriesIn(root, entry), trace(), globalize())),
    );
    const [bundle] = await collect(traced.flat(), concat('app.js'));
    expect(String(bundle.contents).split(`out('shared')`)).toHaveLength(2);
    expect(await logOf(bundle)).toEqual(['shared', 'b', 'a']);
  });

  test('there is no bundle without a script', async () => {
    const files = await collect([plain('a.css', 'a{}'), plain('folder.js', null)], concat('app.js'));
    expect(files.map(({ relative }) => relative)).toEqual(['a.css', 'folder.js']);
  });
});

test('a function gives a bundle for each path, and they load in any order', async () => {
  const root = project({
    'main.js': `import kit from 'kit'; out(kit)`,
    'node_modules/kit/index.js': 'module.exports = 7',
  });
  const files = await build(
    root,
    concat((file) => (file.relative.includes('node_modules') ? 'vendor.js' : './app.js')),
  );
  expect(Object.keys(files)).toEqual(['vendor.js', 'app.js']);
  expect(await logOf(files['app.js'])).toEqual([]);
  expect(await logOf([files['app.js'], files['vendor.js']])).toEqual([7]);
});

describe('with no name,', () => {
  const SITE = {
    'src/home.js': `import './menu.js'; out('home'); import('./admin/users.js').then(() => out('loaded'))`,
    'src/admin/users.js': `import '../menu.js'; import './table.js'; out('users')`,
    'src/admin/table.js': `out('table')`,
    'src/menu.js': `out('menu')`,
    'src/about.mjs': `out('about')`,
  };
  const entry = ['src/home.js', 'src/admin/users.js', 'src/about.mjs'];

  test('each entry gets a complete bundle, and an entry that another imports runs only then', async () => {
    const files = await build(project(SITE), concat(), { entry });
    expect(Object.keys(files).sort()).toEqual(['about.js', 'admin/users.js', 'home.js']);
    expect(await logOf(files['home.js'])).toEqual(['menu', 'home', 'table', 'users', 'loaded']);
    expect(await logOf(files['admin/users.js'])).toEqual(['menu', 'table', 'users']);
    expect(String(files['about.js'].contents)).not.toContain('menu');
  });

  test('an ES module exports only what its own entry does', async () => {
    const root = project({
      'a.js': `import { name as other } from './b.js'; export const name = 'a' + other`,
      'b.js': `export const name = 'b', more = 1`,
    });
    const files = await build(root, concat(), { entry: ['a.js', 'b.js'], form: { format: 'esm' } });
    expect({
      ...(await import(`data:text/javascript;base64,${files['a.js'].contents.toString('base64')}`)),
    }).toEqual({ name: 'ab' });
  });

  test.for([
    ['REWRITTEN_SCRIPT', SITE, { entry, between: [uglify()] }],
    ['OUTPUT_CLASH', { 'a.js': '', 'a.mjs': '' }, { entry: ['a.js', 'a.mjs'] }],
    ['NO_ENTRY', { 'main.js': '' }, { between: [each((file) => (file.trace.entry = false))] }],
    [
      'INCOMPLETE_BUNDLE',
      { 'main.js': `import './a.js'`, 'a.js': '' },
      { between: [each((file) => !file.trace.entry && (file.contents = null))] },
    ],
  ])('a bundle that would be wrong is the error %s', async ([code, files, options]) => {
    await expect(build(project(files), concat(), options)).rejects.toMatchObject({
      code,
      plugin: 'galvatron-concat',
    });
  });
});

describe('URLs that follow a bundle in a folder', () => {
  const FILES = {
    'main.js': `import logo from './a.png'; out(logo, new URL('./a.png', import.meta.url).href)`,
    'a.png': '',
  };
  const urlsWith = async (options) => {
    const files = await build(project(FILES), concat('js/v1/app.js'), { publicPath: 'auto', ...options });
    return logOf(files['js/v1/app.js'], 'http://site/base/js/v1/app.js');
  };
  const RIGHT = Array(2).fill('http://site/base/a.png');
  const form = { output: 'js/v1/app.js' };

  test('are right whether or not globalize knows the path', async () => {
    expect(await urlsWith()).toEqual(RIGHT);
    expect(await urlsWith({ form })).toEqual(RIGHT);
  });

  test('need the path in globalize when a minifier comes between', async () => {
    await expect(urlsWith({ between: [uglify()] })).rejects.toThrow(
      "pass globalize `output: 'js/v1/app.js'`",
    );
    expect(await urlsWith({ form, between: [uglify()] })).toEqual(RIGHT);
  });
});

describe('source maps', () => {
  const FILES = {
    'main.js': `import './lib/a b.js';\nimport data from './a.json';\n  out(inMain);`,
    'lib/a b.js': '// é\n\nout(inLib)',
    'a.json': '[\n1\n]',
  };

  function placeOf(word, { contents }, map) {
    const lines = String(contents).split('\n');
    const line = lines.findIndex((text) => text.includes(word));
    const found = originalPositionFor(new TraceMap(map), {
      line: line + 1,
      column: lines[line].indexOf(word),
    });
    return `${found.source}:${found.line}:${found.column}`;
  }

  test('lead to each source, also after edits and after a plugin has changed the last result', async () => {
    const root = project(FILES);
    for (const lines of [0, 0, 3, 1]) {
      writeFiles(root, { 'lib/a b.js': '\n'.repeat(lines) + FILES['lib/a b.js'] });
      const seen = [];
      const { 'app.js': bundle } = await build(root, concat('app.js'), {
        maps: true,
        between: [each((file) => seen.push(file))],
      });
      expect(placeOf('inLib', bundle, bundle.sourceMap)).toBe(`lib/a b.js:${3 + lines}:4`);
      expect(placeOf('inMain', bundle, bundle.sourceMap)).toBe('main.js:3:6');
      for (const file of [...seen, bundle]) {
        file.contents.fill('\n');
        file.sourceMap.sources.fill('spoilt');
      }
    }
  });

  test('can be files, whose sources lead from the output to the project', async () => {
    const root = project(FILES);
    const files = await build(root, concat('js/app.js', { mapFilesIn: 'dist' }), { maps: true });
    const map = JSON.parse(files['js/app.js.map'].contents);
    expect(files['js/app.js'].sourceMap).toBeUndefined();
    expect(String(files['js/app.js'].contents)).toMatch(/\n\/\/# sourceMappingURL=app\.js\.map\n$/);
    expect(placeOf('inMain', files['js/app.js'], map)).toBe('../../main.js:3:6');
    expect(map.sourcesContent[0]).toBe(readFileSync(join(root, 'dist/js', map.sources[0]), 'utf8'));
  });

  test('keep the list of sources to ignore', async () => {
    const ignore = each((file) => file.trace.entry && (file.sourceMap.ignoreList = [0]));
    const { sourceMap } = (await build(project(FILES), concat('app.js'), { maps: true, between: [ignore] }))[
      'app.js'
    ];
    expect(sourceMap.ignoreList.map((index) => sourceMap.sources[index])).toEqual(['main.js']);
  });
});

describe('misuse:', () => {
  test('a module that missed globalize is an error', async () => {
    const traced = collect(
      entriesIn(project({ 'main.js': 'export {}' }), 'main.js'),
      trace(),
      concat('app.js'),
    );
    await expect(traced).rejects.toThrow(/main\.js: This module has not been through globalize/);
  });

  test('plain scripts alone are joined with a warning, and beside modules with none', async () => {
    const onWarning = vi.fn();
    const [bundle] = await collect(
      [plain('a.js', 'out(1)'), plain('b.js', 'out(2)')],
      concat('app.js', { onWarning }),
    );
    expect(await logOf(bundle)).toEqual([1, 2]);
    const modules = await collect([plain('b.js', 'out(2)')], globalize());
    await collect([plain('a.js', 'out(1)'), ...modules], concat('app.js', { onWarning }));
    expect(onWarning.mock.calls).toMatchObject([
      [{ code: 'NOT_GLOBALIZED', reason: expect.stringContaining('gulp-concat') }],
    ]);
  });

  test.for(['', '../app.js', '/app.js', 'js/', 1])('the name %j is refused at once', (name) => {
    expect(() => concat(name)).toThrow('must be a path below the base');
  });

  test('a function that gives no name is an error that names the script', async () => {
    await expect(
      build(
        project({ 'main.js': '' }),
        concat(() => undefined),
      ),
    ).rejects.toThrow(/main\.js: The name of a bundle/);
  });

  test("a bundle may not take another file's place", async () => {
    const root = project({ 'main.js': `out(new URL('./app.js', import.meta.url))`, 'app.js': '' });
    await expect(build(root, concat('app.js'))).rejects.toMatchObject({ code: 'OUTPUT_CLASH' });
  });

  test("gulp-concat's forms get an answer", () => {
    const onWarning = vi.fn();
    concat('app.js', { newLine: ';', onWarning });
    expect(onWarning.mock.calls).toMatchObject([[{ code: 'UNKNOWN_OPTION' }]]);
    expect(() => concat('app.js', { remember: 1 })).toThrow('`remember` must be true, false or');
  });
});
