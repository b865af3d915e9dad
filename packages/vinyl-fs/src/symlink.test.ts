import { readFileSync, readlinkSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { describe, expect, test, vi } from 'vitest';
import { dest, src, symlink } from './index.js';
import { errorsOf, named, tree, virtual } from './testing/files.js';
import { pretendWindows } from './testing/system.js';

vi.mock('node:fs', async (importOriginal) => {
  const fs = await importOriginal();
  return { ...fs, symlinkSync: vi.fn(fs.symlinkSync) };
});

test.each([true, false])('a file becomes a link to its old path (buffer: %s)', async (buffer) => {
  const cwd = project(named('s/a'));
  const [file] = await collect(src('s/*', { cwd, buffer }), symlink('out', { cwd }));
  expect(tree(join(cwd, 'out'))).toEqual({ a: { linkTo: join(cwd, 's/a') } });
  expect([file.contents, file.symlink, file.isSymbolic()]).toEqual([null, join(cwd, 's/a'), true]);
});

test('a preset file.symlink is the target', async () => {
  const cwd = project();
  await collect([virtual('a', 'x', { symlink: '/elsewhere' })], symlink(cwd));
  expect(tree(cwd)).toEqual({ a: { linkTo: '/elsewhere' } });
});

test.each([
  [undefined, { linkTo: '/virtual/a' }],
  [false, 'old'],
  [() => false, 'old'],
])('overwrite: %s leaves %j in place of a file', async (overwrite, expected) => {
  const cwd = project({ a: 'old' });
  expect(await collect([virtual('a', 'x')], symlink(cwd, { overwrite }))).toHaveLength(1);
  expect(tree(cwd)).toEqual({ a: expected });
});

test('relative links work for nested files, and dest makes the same', async () => {
  const cwd = project(named('s/a', 's/d/e/b'));
  const options = { cwd, relativeSymlinks: true };
  const stream = symlink('one', options);
  await collect(src('s/**', { cwd, nodir: true }), stream);
  await collect(src('s/**', { cwd, nodir: true }), symlink('absolute', { cwd }), dest('two', options));
  for (const out of ['one', 'two']) {
    expect(tree(join(cwd, out))).toMatchObject({
      a: { linkTo: '../s/a' },
      'd/e/b': { linkTo: '../../../s/d/e/b' },
    });
    expect(readFileSync(join(cwd, out, 'd/e/b'), 'utf8')).toBe('s/d/e/b');
  }
});

test('a relative link works in an output folder that is itself a link', async () => {
  const cwd = project({ ...named('s/a', 'far/away/x'), out: { linkTo: 'far/away' } });
  await collect(src('s/a', { cwd }), symlink('out', { cwd, relativeSymlinks: true }));
  expect(readFileSync(join(cwd, 'out/a'), 'utf8')).toBe('s/a');
});

test('linking a folder and then its files leaves the sources whole', async () => {
  const cwd = project(named('s/d/a'));
  await collect(src('s/**', { cwd }), symlink('out', { cwd }));
  expect(tree(cwd)).toMatchObject({ 's/d/a': 's/d/a', 'out/d': { linkTo: join(cwd, 's/d') } });
});

test('a file is never replaced by a link to itself', async () => {
  const cwd = project(named('a'));
  expect(await errorsOf(src('a', { cwd }), symlink(cwd))).toMatchObject([
    { code: 'EINVAL', path: join(cwd, 'a') },
  ]);
  expect(tree(cwd)).toEqual({ a: 'a' });
});

describe('on Windows', () => {
  const folderStat = { isDirectory: () => true };

  test.each([
    ['file', {}, 'file', false],
    ['folder', {}, 'junction', false],
    ['folder', { useJunctions: false }, 'dir', false],
    ['folder', { useJunctions: () => false, relativeSymlinks: true }, 'dir', true],
    ['folder', { relativeSymlinks: true }, 'junction', false],
    ['missing', {}, 'file', false],
  ])('a link to a %s with %o has the type %s', async (target, options, type, isRelative) => {
    const cwd = project(named('file', 'folder/x'));
    pretendWindows();
    for (const output of [symlink, dest]) {
      const link = virtual('link', null, {
        stat: { isSymbolicLink: () => true },
        symlink: join(cwd, target),
      });
      await collect([link], output(cwd, options));
      expect(symlinkSync.mock.lastCall[2]).toBe(type);
      expect(readlinkSync(link.path)).toBe(isRelative ? target : join(cwd, target));
    }
  });

  test("a link to a missing folder takes its type from the file's stat", async () => {
    const cwd = project();
    pretendWindows();
    await collect([virtual('link', null, { stat: folderStat })], symlink(cwd));
    expect(symlinkSync.mock.lastCall[2]).toBe('junction');
  });
});
