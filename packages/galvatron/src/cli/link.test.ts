import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import { project, writeFiles } from '#testing/project';
import { filesIn, read } from '../pipelines/testing/gulp.js';
import { realm } from '#testing/bundle';
import { COMMAND, galvatron, logOf, succeed } from '../testing/command.js';
import { runNode, startNode, until } from '../testing/processes.js';

test('--production links, minifies, sets NODE_ENV, joins the stylesheets and shows gzipped sizes', async () => {
  const root = project({
    'src/main.ts': `import './a.css'; import './b.css'; import { used } from './lib'; out(used as number, process.env.NODE_ENV)`,
    'src/lib.ts': `export const used = 1, unused = 'unused'`,
    'src/a.css': 'a {\n  top: 0;\n}\n',
    'src/b.css': 'b {\n  background: url(dot.svg);\n}\n',
    'src/dot.svg': '<svg/>',
  });
  const output = await succeed(root, 'src/main.ts -o dist/app.js --production');
  expect(filesIn(root, 'dist')).toEqual(['app.css', 'app.js', 'src/dot.svg']);
  expect(logOf(root, 'dist/app.js')).toEqual([1, 'production']);
  expect(read(root, 'dist/app.js')).not.toContain('unused');
  expect(read(root, 'dist/app.css').trim()).toBe('a{top:0}b{background:url("src/dot.svg")}');
  expect(output).toMatch(
    new RegExp(`dist/app.js +\\d+ B +${gzipSync(read(root, 'dist/app.js')).length} B gzipped\n`),
  );
});

test('several entries give a script and a stylesheet each, with hashes and one manifest, or share one file', async () => {
  const root = project({
    'a.js': `import './a.css'; import './both.css'; import dot from './dot.svg'; out('a', dot)`,
    'pages/b.js': `import '../both.css'; import s from './b.module.css'; out('b', typeof s.box)`,
    'a.css': 'a{top:0}',
    'both.css': 'i{background:url(dot.svg)}',
    'pages/b.module.css': '.box{top:0}',
    'dot.svg': '<svg/>',
  });
  await succeed(root, 'a.js pages/b.js -o dist --production --hash');
  const manifest = JSON.parse(read(root, 'dist/manifest.json'));
  expect(Object.keys(manifest)).toEqual(['a.css', 'a.js', 'dot.svg', 'pages/b.css', 'pages/b.js']);
  expect(filesIn(root, 'dist')).toEqual([...Object.values(manifest), 'manifest.json'].sort());
  expect(logOf(root, `dist/${manifest['a.js']}`, `dist/${manifest['pages/b.js']}`)).toEqual([
    'a',
    manifest['dot.svg'],
    'b',
    'string',
  ]);
  expect(read(root, `dist/${manifest['a.css']}`).trim()).toBe(
    `a{top:0}i{background:url("${manifest['dot.svg']}")}`,
  );
  expect(read(root, `dist/${manifest['pages/b.css']}`)).toMatch(
    `i{background:url("../${manifest['dot.svg']}")}.`,
  );

  await succeed(root, 'a.js pages/b.js -o one/all.js --link');
  expect(logOf(root, 'one/all.js')).toEqual(['a', 'dot.svg', 'b', 'string']);
});

test('--name, --external, --define, --map and --format esm work with --link', async () => {
  const root = project({
    'main.js': `import { max } from 'maths'; import * as fs from 'fs'; export const found = [max(1, LIMIT), typeof fs.open]`,
    'node.js': `export const name = require('node:path').posix.basename('/a/b'); export const lazy = () => import('./lazy.js')`,
    'lazy.js': 'export default 1',
    'use.mjs': `import { name, lazy } from './dist/lib.mjs'; console.log(name, (await lazy()).default)`,
  });
  await succeed(
    root,
    'main.js -o lib.js --link --name acme.lib --external maths=Math --define LIMIT=2 --map fs=false',
  );
  expect([...realm().run(`${read(root, 'lib.js')};acme.lib.found`)]).toEqual([2, 'undefined']);
  await succeed(root, 'node.js -o dist/lib.mjs --link --format esm --platform node');
  expect([filesIn(root, 'dist'), await runNode(root, 'use.mjs')]).toEqual([['lazy.mjs', 'lib.mjs'], 'b 1\n']);
});

test('--sourcemap leads from a minified bundle to TypeScript, whatever the file is called', async () => {
  const root = project({
    'src/main.js': `import { fail } from './100% #1';\nout.keep = fail;\n  fail(1);`,
    'src/100% #1.ts':
      'interface A {\n  a: 1;\n}\nexport function fail(n: number): never {\n      throw new Error(`${n}`);\n}\n',
  });
  await succeed(root, 'src/main.js -o dist/a#.js --production --sourcemap');
  expect(read(root, 'dist/a#.js')).toMatch(/\n\/\/# sourceMappingURL=a%23.js.map\n?$/);
  const map = new TraceMap(read(root, 'dist/a#.js.map'));
  const stack = realm().run(`try {${read(root, 'dist/a#.js')}\n} catch (error) { error.stack }`);
  const frames = [...stack.matchAll(/:(\d+):(\d+)\)?$/gm)].map(([, line, column]) =>
    originalPositionFor(map, { line: Number(line), column: column - 1 }),
  );
  expect(frames.slice(0, 2)).toMatchObject([
    { source: '../src/100%25 %231.ts', line: 5, column: 16 },
    { source: '../src/main.js', line: 3, column: 2 },
  ]);
});

test('--report shows what is left of each file', async () => {
  const root = project({
    'main.js': `import { a } from './a.js'; import './b.js'; out(a())`,
    'a.js': `export const a = () => out, big = '${'x'.repeat(5000)}'`,
    'b.js': `export const b = '${'x'.repeat(5000)}'`,
  });
  await succeed(root, 'main.js -o dist/app.js --link --report report.html');
  expect(read(root, 'report.html')).toMatch(/title="a\.js, \d\d B"/);
  expect(read(root, 'report.html')).toContain('title="b.js, 0 B"');
});

test('an error points into the file that was written, and leaves the old output alone', async () => {
  const root = project({ 'main.ts': 'out(1)', 'a.js': 'export const a = await 1' });
  await succeed(root, 'main.ts -o dist/app.js --link');
  writeFiles(root, { 'main.ts': `interface A {}\n\nconst a: A = require('./a.js')` });
  const { code, output } = await galvatron(root, 'main.ts -o dist/app.js --link');
  expect([code, output]).toEqual([
    1,
    expect.stringMatching(/^error: main\.ts:3:14: .*top-level await[^]*> 3 \| const a: A/),
  ]);
  expect(logOf(root, 'dist/app.js')).toEqual([1]);
});

test('--watch links again after an edit, and after an error', async () => {
  const root = project({ 'main.js': `import { n } from './n.js'; out(n)`, 'n.js': 'export const n = 1' });
  const running = startNode(root, COMMAND, 'main.js', '-o', 'dist/app.js', '--link', '--watch');
  await until(() => expect(logOf(root, 'dist/app.js')).toEqual([1]));
  writeFiles(root, { 'n.js': 'export const n = ;' });
  await until(() => expect(running.output).toContain('error: n.js:1:18'));
  writeFiles(root, { 'n.js': 'export const n = 2' });
  await until(() => expect(logOf(root, 'dist/app.js')).toEqual([2]));
});

test('only a build that links loads rolldown', async () => {
  const root = project({
    'main.js': `import './a.css'`,
    'a.css': '',
    'spy.cjs': `process.on('exit', () => console.log('rolldown:', process.report.getReport().sharedObjects.some((path) => /rolldown/.test(path))))`,
    'library.cjs': `const galv = require(${JSON.stringify(join(COMMAND, '../..'))}); galv.globalize(); galv.link()`,
  });
  const run = (...args) => runNode(root, '--require', './spy.cjs', ...args);
  expect(await run(COMMAND, 'main.js', '-o', 'dist/a.js', '--prune')).toContain('rolldown: false');
  expect(await run('library.cjs')).toContain('rolldown: false');
  expect(await run(COMMAND, 'main.js', '-o', 'dist/a.js', '--link')).toContain('rolldown: true');
});
