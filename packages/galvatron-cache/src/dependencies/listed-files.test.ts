import { join } from 'node:path';
import { project, writeFiles } from '#testing/project';
import { collect } from '#testing/streams';
import gulp from 'gulp';
import { expect, test } from 'vitest';
import { inputFiles } from '../globs.js';
import { cache } from '../index.js';
import { cached, shout } from '../testing/files.js';

const NAMES = [
  'x.js',
  'y.js',
  '.env',
  'src/a.js',
  'src/b.ts',
  'src/.hidden.js',
  'src/skip/c.js',
  'src/lib/d.js',
];
const FILES = Object.fromEntries(
  [...NAMES, 'src/lib/deep/e.js', 'src/.cache/f.js'].map((name) => [`app [1]/${name}`, '']),
);

async function dependenciesOf(root, dependencies) {
  const subject = cached({ dependencies }, shout, root);
  await subject.build({ page: 'text' });
  return cache.data(subject.name)[join(root, 'page')].dependencies.toSorted();
}

test.for([
  [['src/*.js']],
  [['./src/**']],
  [['src/*']],
  [['**/*.{js,ts}']],
  [['{src/lib,src/skip}/*.js']],
  [['!(x).js']],
  [['src/+(a|b).*']],
  [['src/@(lib|skip)/?.js']],
  [['src/[a-b].*']],
  [['src/.*']],
  [['src/.cache/*']],
  [['src/**/*.js', '!src/lib/**']],
  [['src/**/*.js', '!**/d.js']],
])('%j lists the files that gulp.src finds', async ([globs]) => {
  const root = join(project(FILES), 'app [1]');
  const found = await collect(gulp.src(globs, { cwd: root }));
  const files = found.filter((file) => file.isBuffer()).map(({ path }) => path);
  expect(files).not.toEqual([]);
  expect(await dependenciesOf(root, globs)).toEqual(files.toSorted());
});

test.for([
  [['src/!(skip)/**'], ['src/lib/d.js', 'src/lib/deep/e.js']],
  [['x.js', 'src/a.js', '!*.js'], ['src/a.js']],
  [['src/[!a].*'], ['src/b.ts']],
  [['src/lib/**', '!**/*.js', 'src/*/d.js'], ['src/lib/d.js']],
  [['pages/[id]/*.js'], ['pages/[id]/a.js', 'pages/i/a.js']],
  [['../shared/*'], ['../shared/s.js']],
  [(root) => [join(root, 'src/*.ts')], ['src/b.ts']],
])('%s lists %j', async ([globs, names]) => {
  const root = join(project(FILES), 'app [1]');
  writeFiles(root, { 'pages/[id]/a.js': '', 'pages/i/a.js': '', '../shared/s.js': '' });
  const list = typeof globs === 'function' ? globs(root) : globs;
  expect(await dependenciesOf(root, () => list)).toEqual(names.map((name) => join(root, name)));
});

test('a match that is added or edited is a miss, and any other file is not', async () => {
  const subject = cached({ dependencies: (file) => [`data/${file.stem}/*.json`] });
  const seen = [];
  for (const edit of [{}, { 'data/a/1.json': '1' }, { 'data/a/1.json': '2' }, { 'data/b/1.txt': '' }]) {
    writeFiles(subject.root, edit);
    await subject.build({ a: '1', b: '2' });
    seen.push(subject.seen);
  }
  expect(seen).toEqual([['a', 'b'], ['a'], ['a'], []]);
});

test('a listed folder includes the folders that are linked into it', async () => {
  const subject = cached({ dependencies: 'parts' });
  writeFiles(subject.root, {
    'shared/x': '1',
    'shared/back': { linkTo: '../parts' },
    'parts/shared': { linkTo: '../shared' },
  });
  await subject.build({ a: '1' });
  writeFiles(subject.root, { 'shared/x': '2' });
  await subject.build({ a: '1' });
  expect(subject.seen).toEqual(['a']);
});

test('a glob that is too large is refused', () => {
  expect(() => cache('a', () => {}, { dependencies: '('.repeat(501) })).toThrow(
    'opens more than 500 brackets',
  );
});

test.for([
  [['src/lib'], ['src/lib/d.js', 'src/lib/deep/e.js']],
  [['src/lib/', '!**/deep'], ['src/lib/d.js']],
  [['!src/a.js', 'src/*.js'], ['src/.hidden.js']],
  [
    ['y.js', 'x.js', 'absent', 'x.js/below'],
    ['x.js', 'y.js'],
  ],
])('`inputs` of %j are %j', ([globs, names]) => {
  const root = join(project(FILES), 'app [1]');
  expect(inputFiles(globs, root)).toEqual(names.map((name) => join(root, name)));
});
