import { chmodSync, chownSync, fchownSync, futimesSync, linkSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { describe, expect, test, vi } from 'vitest';
import { dest, src } from '../index.js';
import { errorsOf, modeOf, named, tree, virtual } from '../testing/files.js';
import { asOrdinaryUser, isRoot, NOBODY, pretendWindows, refusal } from '../testing/system.js';

vi.mock('node:fs', async (importOriginal) => {
  const fs = await importOriginal();
  return { ...fs, futimesSync: vi.fn(fs.futimesSync), fchownSync: vi.fn(fs.fchownSync) };
});

const mtime = new Date(1e12);
const atime = new Date(1.1e12);

describe.each([
  ['a buffer', (stat) => virtual('a', 'new', { stat }), { a: 'old' }],
  ['a stream', (stat) => virtual('a', Readable.from(['new']), { stat }), { a: 'old' }],
  ['a folder', (stat) => virtual('a', null, { stat: { ...stat, isDirectory: () => true } }), { 'a/x': '' }],
])('%s', (_, make, existing) => {
  async function write(stat, options, files = {}) {
    const cwd = project(files);
    const [file] = await asOrdinaryUser(cwd, () => collect([make(stat)], dest(cwd, options)));
    return { onDisk: statSync(file.path), onFile: file.stat };
  }

  test.each([0o777, 0o700, 0o4755, 0o2755, 0o1777])('gets the mode %d, new or not', async (mode) => {
    for (const files of [{}, existing]) {
      const { onDisk, onFile } = await write({ mode }, {}, files);
      expect([onDisk.mode & 0o7777, onFile.mode]).toEqual([mode, onDisk.mode]);
    }
  });

  test('takes the mode option before its own', async () => {
    expect((await write({ mode: 0o777 }, { mode: () => 0o750 })).onDisk.mode & 0o7777).toBe(0o750);
  });

  test('gets its mtime and atime', async () => {
    const { onDisk, onFile } = await write({ mtime, atime }, {}, existing);
    expect([onDisk.mtime, onDisk.atime, onFile.mtime, onFile.atime]).toEqual([mtime, atime, mtime, atime]);
  });

  test('gets its mtime when atime is invalid', async () => {
    const { onDisk } = await write({ mtime, atime: new Date(NaN) });
    expect(onDisk.mtime).toEqual(mtime);
    expect(+onDisk.atime).toBeGreaterThan(+atime);
  });

  test.each([new Date(NaN), undefined, 'then'])('gets neither time when mtime is %s', async (invalid) => {
    const { onDisk, onFile } = await write({ mtime: invalid, atime });
    expect(Math.min(onDisk.mtime, onDisk.atime)).toBeGreaterThan(+atime);
    expect(onFile.mtime).toEqual(onDisk.mtime);
  });

  test('gets the time of writing with touch', async () => {
    const start = Date.now();
    const { onDisk, onFile } = await write({ mtime, atime }, { touch: true }, existing);
    expect(+onDisk.mtime).toBeGreaterThanOrEqual(start);
    expect(onFile.mtime).toEqual(onDisk.mtime);
  });

  test('is written although it belongs to another user', async () => {
    const { onDisk, onFile } = await write({ uid: 1, gid: 1, mode: 0o750, mtime });
    expect([onDisk.uid === 1, onFile.uid, onDisk.mode & 0o777, onDisk.mtime]).toEqual([
      false,
      onDisk.uid,
      0o750,
      mtime,
    ]);
  });

  test('keeps its owner and its setuid bit when root writes it', async (context) => {
    if (!isRoot) context.skip('only root can give a file away');
    const [file] = await collect([make({ uid: NOBODY, gid: 1, mode: 0o4755 })], dest(project()));
    expect([statSync(file.path), file.stat]).toMatchObject(Array(2).fill({ uid: NOBODY, gid: 1 }));
    expect(modeOf(file.path)).toBe(0o4755);
  });

  test('keeps its times as they are on Windows', async () => {
    const cwd = project(existing);
    pretendWindows();
    const [file] = await collect([make({ mtime })], dest(cwd));
    expect(+statSync(file.path).mtime).toBeGreaterThan(+mtime);
  });
});

test("a file with no mode gets the process's when new, and otherwise keeps the old mode and owner", async () => {
  const cwd = project(named('old', 'usual'));
  chmodSync(join(cwd, 'old'), 0o751);
  if (isRoot) chownSync(join(cwd, 'old'), NOBODY, NOBODY);
  const { uid, gid, mode } = statSync(join(cwd, 'old'));
  await collect([virtual('old', 'x'), virtual('new', 'x')], dest(cwd));
  expect(statSync(join(cwd, 'old'))).toMatchObject({ uid, gid, mode });
  expect(modeOf(cwd, 'new')).toBe(modeOf(cwd, 'usual'));
});

test('a file system that has no times is no error, but another failure is', async () => {
  const cwd = project();
  futimesSync.mockImplementationOnce(refusal('ENOSYS', 'futime'));
  const [file] = await collect([virtual('a', 'x', { stat: { mtime } })], dest(cwd));
  expect(file.stat.mtime).toEqual(statSync(file.path).mtime);

  fchownSync.mockImplementationOnce(refusal('EIO', 'fchown'));
  const errors = await errorsOf(Readable.from([virtual('b', 'x', { stat: { uid: 1 } })]), dest(cwd));
  expect(errors).toMatchObject([{ code: 'EIO', message: `EIO: refused, fchown '${join(cwd, 'b')}'` }]);
});

describe.each([true, false])('as an ordinary user, with buffer: %s', (buffer) => {
  const copy = (cwd) => collect(src('s/**', { cwd, buffer }), dest('out', { cwd }));

  test('read-only files and folders can be built twice', async () => {
    const cwd = project(named('s/a', 's/d/b', 's/d/e/c'));
    const modes = { a: 0o444, 'd/b': 0o444, 'd/e': 0o555, d: 0o555 };
    for (const [name, mode] of Object.entries(modes)) chmodSync(join(cwd, 's', name), mode);
    await asOrdinaryUser(cwd, async () => {
      await copy(cwd);
      await copy(cwd);
      linkSync(join(cwd, 'out/a'), join(cwd, 'hard'));
      await copy(cwd);
    });
    expect(tree(join(cwd, 'out'))).toEqual(tree(join(cwd, 's')));
    for (const [name, mode] of Object.entries(modes)) {
      expect(modeOf(cwd, 'out', name)).toBe(mode);
      for (const side of ['s', 'out']) chmodSync(join(cwd, side, name), 0o755);
    }
  });

  test('a writable file in a closed folder is written', async () => {
    const cwd = project({ 's/a': 'new', 'out/a': 'the old' });
    chmodSync(join(cwd, 'out'), 0o555);
    await asOrdinaryUser(cwd, () => copy(cwd));
    chmodSync(join(cwd, 'out'), 0o755);
    expect(tree(join(cwd, 'out'))).toEqual({ a: 'new' });
  });

  test("another user's writable file and folder are written, and keep their owner and mode", async (context) => {
    if (!isRoot) context.skip("only root can make another user's file");
    const cwd = project({ 's/d/a': 'new', 'out/d/a': 'the old' });
    utimesSync(join(cwd, 's/d/a'), atime, mtime);
    chmodSync(join(cwd, 'out/d'), 0o777);
    chmodSync(join(cwd, 'out/d/a'), 0o666);
    await asOrdinaryUser(cwd, () => copy(cwd), ['s/d/a', 'out/d', 'out/d/a']);
    expect(tree(join(cwd, 'out'))).toEqual({ d: null, 'd/a': 'new' });
    expect([statSync(join(cwd, 'out/d/a')).uid, modeOf(cwd, 'out/d/a'), modeOf(cwd, 'out/d')]).toEqual([
      0, 0o666, 0o777,
    ]);
    expect(statSync(join(cwd, 'out/d/a')).mtime).not.toEqual(mtime);
  });
});

test('a folder that its own mode closes is no error', async () => {
  const cwd = project();
  const folder = virtual('d', null, { stat: { mode: 0o300, isDirectory: () => true } });
  await asOrdinaryUser(cwd, () => collect([folder], dest(cwd)));
  expect(modeOf(cwd, 'd')).toBe(0o300);
  chmodSync(join(cwd, 'd'), 0o700);
});

describe.each([true, false])('over an existing file, with buffer: %s', (buffer) => {
  const copy = (cwd, options) => collect(src('s/a', { cwd, buffer }), dest('out', { cwd, ...options }));

  test('a group that we cannot set is kept', async (context) => {
    if (!isRoot) context.skip('only root can give a file to a group that it is not in');
    const cwd = project({ 's/a': 'new', 'out/a': 'the old' });
    chownSync(join(cwd, 's/a'), NOBODY, 4321);
    chownSync(join(cwd, 'out/a'), NOBODY, 1234);
    await asOrdinaryUser(cwd, () => copy(cwd), ['s/a', 'out/a']);
    expect([tree(join(cwd, 'out')), statSync(join(cwd, 'out/a')).gid]).toEqual([{ a: 'new' }, 1234]);
  });

  test('inPlace keeps the inode, and with it any ACL', async () => {
    const cwd = project({ 's/a': 'new', 'out/a': 'the old' });
    const { ino } = statSync(join(cwd, 'out/a'));
    await copy(cwd, { inPlace: true });
    expect([tree(join(cwd, 'out')), statSync(join(cwd, 'out/a')).ino]).toEqual([{ a: 'new' }, ino]);
  });

  test('inPlace can write a file over itself', async () => {
    const cwd = project({ 's/a': 'x'.repeat(200_000) });
    await collect(src('s/a', { cwd, buffer }), dest('s', { cwd, inPlace: true }));
    expect(tree(join(cwd, 's'))).toEqual({ a: 'x'.repeat(200_000) });
  });
});
