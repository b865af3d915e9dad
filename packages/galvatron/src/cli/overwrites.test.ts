import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { project, writeFiles } from '#testing/project';
import { expect, test } from 'vitest';
import { filesIn, read } from '../pipelines/testing/gulp.js';
import { galvatron, succeed } from '../testing/command.js';

const FILES = {
  'package.json': '{ "sideEffects": false }',
  'main.js': `import { a } from './lib/index.js'; if (process.env.NODE_ENV === 'test') import('./dead'); out(a)`,
  'dead.js': '1',
  'lib/index.js': `export { a } from './a.js'; export { b } from './b.js'`,
  'lib/a.js': 'export const a = 1',
  'lib/b.js': `export { b } from '../deep.js'`,
  'deep.js': 'export const b = 2',
  'config.js': `module.exports = require('./shared.js')`,
  'shared.js': 'module.exports = {}',
  'public/manifest.json': '{ "name": "my-application" }',
};

test.for([
  ['-o config.js --config config.js', 'config.js'],
  ['-o shared.js --config config.js', 'shared.js'],
  ['-o deep.js --prune', 'deep.js'],
  ['-o dead.js', 'dead.js'],
  ['-o public/app.js --link --hash', 'public/manifest.json'],
])('`%s` leaves %s alone', async ([args, name]) => {
  const root = project(FILES);
  const { code, output } = await galvatron(root, `main.js ${args}`);
  expect([code, output]).toEqual([1, expect.stringContaining(`${name}: This`)]);
  expect([filesIn(root, '.'), read(root, name)]).toEqual([Object.keys(FILES).sort(), FILES[name]]);
});

test('the list of hashed names can have another name, and replaces its own earlier version', async () => {
  const root = project(FILES);
  const args = 'main.js -o public/app.js --link --hash --hash-manifest names.json';
  await succeed(root, args);
  writeFiles(root, { 'lib/a.js': 'export const a = 12345' });
  await succeed(root, args);
  expect(read(root, `public/${JSON.parse(read(root, 'public/names.json'))['app.js']}`)).toContain('12345');
  expect(read(root, 'public/manifest.json')).toBe(FILES['public/manifest.json']);
});

test('after a failed write, every output is as it was', async () => {
  const root = project({
    'main.js': `import './new/a.css'; import './b.css'`,
    'new/a.css': 'a {}',
    'b.css': 'b {}',
    'dist/app.js': 'old',
    'dist/app.js.map': 'old map',
  });
  mkdirSync(join(root, 'dist/b.css'));
  const { code, output } = await galvatron(root, 'main.js -o dist/app.js --sourcemap');
  expect([code, output]).toEqual([1, expect.stringContaining('b.css')]);
  expect(filesIn(root, 'dist').map((name) => read(root, `dist/${name}`))).toEqual(['old', 'old map']);
});

const SHEETS = {
  'main.js': `import './plain.css'; import names from './a.module.css'; out(names.red)`,
  'plain.css': 'a { background: url(dot.svg) }',
  'dot.svg': '<svg/>',
  'a.module.css': '.red { color: red }',
};

test("with the bundle in the project's root, a changed stylesheet goes beside its source", async () => {
  const root = project(SHEETS);
  expect(await succeed(root, 'main.js -o app.js')).toMatch(/warning: a\.module\.css: .* a\.module\.out\.css/);
  expect(filesIn(root, '.')).toEqual([...Object.keys(SHEETS), 'a.module.out.css', 'app.js'].sort());
  expect(read(root, 'a.module.css')).toBe(SHEETS['a.module.css']);
  expect(read(root, 'app.js')).toContain(/\.(\S+) \{/.exec(read(root, 'a.module.out.css'))[1]);
});

test("with the bundle in the project's root, the joined stylesheet is written by each build", async () => {
  const root = project(SHEETS);
  for (const color of ['red', 'tan']) {
    writeFiles(root, { 'a.module.css': `.red { color: ${color} }` });
    await succeed(root, 'main.js -o app.js --styles app.css');
    expect(read(root, 'app.css')).toContain(`color: ${color}`);
  }
});
