import { chmodSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { expect, test, vi } from 'vitest';
import { dest, src } from '../index.js';
import { errorsOf, matches, named, tree } from '../testing/files.js';
import { asOrdinaryUser } from '../testing/system.js';

vi.mock('node:fs', async (importOriginal) => {
  const fs = await importOriginal();
  return { ...fs, readdirSync: vi.fn(fs.readdirSync) };
});

test.each([
  ['a.js', {}, []],
  ['*.js', {}, ['']],
  ['s/*/*.js', {}, ['s', 's/node_modules']],
  [['**/*.js', '!node_modules/**'], {}, ['', 's', 's/node_modules']],
  [['**/*.js', '!**/node_modules/**/*'], {}, ['', 's']],
  [['**/*.js', '!{s,node_modules}/**'], {}, ['']],
  [['s/**', '!s/**'], {}, []],
  ['**/*.js', { ignore: '**/node_modules/**' }, ['', 's']],
])('%j with %j reads only the folders %j', async (globs, options, expected) => {
  const cwd = project(named('a.js', '.git/x.js', 'node_modules/p/x.js', 's/node_modules/x.js'));
  readdirSync.mockClear();
  await matches(cwd, globs, options);
  expect(readdirSync.mock.calls.map(([folder]) => relative(cwd, folder))).toEqual(expected);
});

test('a linked folder is entered, by each of its links', async () => {
  const cwd = project({ 'real/a.js': '', 's/one': { linkTo: '../real' }, 's/two': { linkTo: '../real' } });
  expect(await matches(cwd, 's/**/*.js')).toEqual(['s/one/a.js', 's/two/a.js']);
  expect(await matches(cwd, 's/*/')).toEqual(['s/one', 's/two']);
});

test('loops of links end', async () => {
  const cwd = project({
    ...named('a/x.js', 'b/y.js'),
    'a/self': { linkTo: '.' },
    'a/up': { linkTo: '..' },
    'a/to-b': { linkTo: '../b' },
    'b/to-a': { linkTo: '../a' },
    'b/knot': { linkTo: 'knot' },
  });
  expect(await matches(cwd, '**/*.js')).toEqual(['a/x.js', 'b/y.js', 'a/to-b/y.js', 'b/to-a/x.js']);
  expect(await errorsOf(src('b/k*', { cwd }))).toMatchObject([{ code: 'ELOOP', path: join(cwd, 'b/knot') }]);
});

test('a dead link matters only if it matches', async () => {
  const cwd = project({ 'a.js': '', dead: { linkTo: 'nowhere' } });
  expect(await matches(cwd, '**/*.js')).toEqual(['a.js']);
  expect(await errorsOf(src('*', { cwd }))).toMatchObject([{ code: 'ENOENT', path: join(cwd, 'dead') }]);
  expect(await matches(cwd, 'dead', { allowEmpty: true })).toEqual([]);
  expect(await matches(cwd, 'dead', { resolveSymlinks: false })).toEqual(['dead']);
});

test('a closed folder is one error if it could hold a match, and none otherwise', async () => {
  const cwd = project(named('a.js', 'closed/b.js'));
  chmodSync(join(cwd, 'closed'), 0o300);
  await asOrdinaryUser(cwd, async () => {
    const errors = await errorsOf(src('**/*.js', { cwd }));
    expect(errors).toMatchObject([{ code: 'EACCES', message: expect.stringContaining(join(cwd, 'closed')) }]);
    expect(await matches(cwd, ['**/*.js', '!closed/**'])).toEqual(['a.js']);
  }).finally(() => chmodSync(join(cwd, 'closed'), 0o700));
});

test('a build that writes below its own glob does not pick up its new output', async () => {
  const cwd = project(named('a/x', 'out/old'));
  await collect(src('**/*', { cwd }), dest('out', { cwd }));
  expect(Object.keys(tree(join(cwd, 'out')))).toEqual(['a', 'a/x', 'old', 'out', 'out/old']);
});
