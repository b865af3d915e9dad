import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { project, writeFiles } from '#testing/project';
import { expect, test } from 'vitest';
import { COMMAND, logOf, succeed } from '../testing/command.js';
import { startNode, until } from '../testing/processes.js';

function watching(files, ...args) {
  const root = project(files);
  const running = startNode(root, COMMAND, ...args, '--watch');
  return {
    root,
    running,
    write: (changed) => writeFiles(root, changed),
    logs: (expected, name = 'dist/app.js') => until(() => expect(logOf(root, name)).toEqual(expected)),
    prints: (text) => until(() => expect(running.output).toContain(text)),
  };
}

test('it follows the graph as imports come and go', async () => {
  const { write, logs, running } = watching(
    { 'main.js': `out(require('./a'))`, 'a.js': 'module.exports = 1', 'lib/b.js': 'module.exports = 2' },
    ...['main.js', '-o', 'dist/app.js'],
  );
  await logs([1]);
  write({ 'main.js': `out(require('./lib/b'))` });
  await logs([2]);
  write({ 'lib/b.js': 'module.exports = 3' });
  await logs([3]);

  // Were a.js still watched, its edit would have been seen before the one that follows it.
  await until(() => expect(running.output).toMatch(/ms\n$/));
  write({ 'a.js': 'import "./gone"' });
  write({ 'lib/b.js': 'module.exports = 4' });
  await logs([4]);
  expect(running.output).not.toContain('error');
});

test('it recovers when a missing entry, file or package is created', async () => {
  const { root, write, logs, prints } = watching({}, 'src/main.js', '-o', 'dist/app.js');
  await prints("No file matches 'src/main.js'");
  write({ 'src/main.js': `out(require('./deep/er/a'))` });
  await prints("Cannot find './deep/er/a'");
  write({ 'src/deep/er/a.js': `module.exports = require('p')` });
  await prints("Cannot find the package 'p'");
  write({ 'node_modules/p/index.js': 'module.exports = 1' });
  await logs([1]);

  write({
    'node_modules/p/two.js': 'module.exports = 2',
    'node_modules/p/package.json': '{ "main": "two.js" }',
  });
  await logs([2]);
  rmSync(join(root, 'node_modules/p/two.js'));
  await logs([1]);
});

test('nothing is built again until something changes', async () => {
  const root = project({ 'main.js': 'out(1)' });
  // The first build must begin well after the file was written, or the file counts as changed during it.
  await until(() => expect(Date.now() - statSync(join(root, 'main.js')).ctimeMs).toBeGreaterThan(100));
  const running = startNode(root, COMMAND, 'main.js', '-o', 'dist/app.js', '--watch');
  await until(() => expect(running.output).toContain('Built'));
  await succeed(root, 'main.js -o other.js');
  expect(running.output.match(/Built/g)).toHaveLength(1);
});

test('a new file that matches a glob becomes an entry', async () => {
  const { write, logs } = watching({ 'src/a.js': 'out(1)' }, 'src/*.js', '-o', 'dist');
  await logs([1], 'dist/a.js');
  write({ 'src/b.ts': 'export default 2 as number', 'src/c.js': `import n from './b'; out(n)` });
  await logs([2], 'dist/c.js');
});

test('after each kind of edit, the bundle and its map equal those of a clean build', async () => {
  const args = ['main.js', '--sourcemap', '--format', 'esm', '-o'];
  const { root, write } = watching(
    {
      'main.js': `export * from './a'; import './c.cjs'`,
      'a.js': 'export function a() {}',
      'b.js': 'export let b',
      'c.cjs': '',
    },
    ...args,
    'dist/app.js',
  );
  const outputIn = (folder) =>
    ['app.js', 'app.js.map'].map((name) => readFileSync(join(root, folder, name), 'utf8'));
  for (const edit of [
    {},
    { 'a.js': 'export function z() {}' },
    { 'a.js': `export * from './b'; export function z() {}` },
    { 'b.js': 'export let b, c' },
    { 'b.js': `import './a'; export let b` },
    { 'b.js': `import './a'; export let b; await 0` },
    { 'c.cjs': 'define(1)' },
    { 'package.json': '{ "name": "site", "type": "module" }' },
    { 'b.js': 'export let b' },
  ]) {
    write(edit);
    await succeed(root, [...args, 'clean/app.js']);
    await until(() => expect(outputIn('dist')).toEqual(outputIn('clean')));
  }
});

test('a joined stylesheet goes when its last import does', async () => {
  const { root, write, logs } = watching(
    { 'main.js': `import './a.css'; out(1)`, 'a.css': 'a { top: 0 }' },
    ...['main.js', '-o', 'dist/app.js', '--styles', 'dist/app.css'],
  );
  const isThere = () => existsSync(join(root, 'dist/app.css'));
  await until(() => expect(isThere()).toBe(true));
  write({ 'main.js': 'out(2)' });
  await logs([2]);
  await until(() => expect(isThere()).toBe(false));
});
