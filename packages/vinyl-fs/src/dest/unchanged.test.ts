import { once } from 'node:events';
import { chmodSync, readFileSync, statSync, utimesSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import original from 'vinyl-fs';
import { expect, onTestFinished, test } from 'vitest';
import ours, { dest } from '../index.js';
import { tree, virtual } from '../testing/files.js';
import { asOrdinaryUser } from '../testing/system.js';

const mtime = new Date(1e12);
const atime = new Date(1.1e12);

function withOldOutput(contents, others = {}) {
  const cwd = project({ a: contents, ...others });
  utimesSync(join(cwd, 'a'), 5e8, 5e8);
  return [cwd, join(cwd, 'a')];
}

test.for([0, 5, 2 ** 16, 200_000])(
  'an output of %i bytes that is right already is not replaced',
  async (size) => {
    const [cwd, path] = withOldOutput(Buffer.alloc(size, 'abc'));
    const { ino } = statSync(path);
    const [file] = await collect([virtual('a', Buffer.alloc(size, 'abc'), { stat: { mtime } })], dest(cwd));
    expect([statSync(path), file.stat]).toMatchObject(Array(2).fill({ ino, size, mtimeMs: +mtime }));
  },
);

test.for([0, 2 ** 16 - 1, 2 ** 16, 199_999])(
  'one that differs only in byte %i is replaced',
  async (offset) => {
    const contents = Buffer.alloc(200_000, 'abc');
    const [cwd, path] = withOldOutput(contents);
    contents[offset] = 0;
    await collect([virtual('a', contents)], dest(cwd));
    expect(readFileSync(path).equals(contents)).toBe(true);
  },
);

test.for([
  ['no stat', 'a', undefined, {}],
  ['times and a mode', 'a', { mtime, atime, mode: 0o4750 }, {}],
  ['the mode option', 'a', { mtime, atime }, { mode: 0o600 }],
  ['append', 'a', undefined, { append: true }],
  ['no overwrite', 'a', { mtime, atime }, { overwrite: false }],
  ['a link to the output', 'link', { mtime, atime, mode: 0o600 }, {}],
])('with %s, the same bytes leave what vinyl-fs 4 leaves', async ([, name, stat, options]) => {
  async function write(vfs) {
    const [cwd, path] = withOldOutput('same', { link: { linkTo: 'a' } });
    await collect([virtual(name, 'same', { stat: stat && { ...stat } })], vfs.dest(cwd, options));
    const { mode, mtimeMs } = statSync(path);
    return { mode, mtime: Date.now() - mtimeMs < 60_000 ? 'now' : mtimeMs, files: tree(cwd) };
  }
  expect(await write(ours)).toEqual(await write(original));
});

test('watchers and `since` notice it, even if its times were right too', async () => {
  const [cwd, path] = withOldOutput('same');
  const write = () => collect([virtual('a', 'same', { stat: { mtime, atime } })], dest(cwd));
  await write();
  const since = statSync(path).ctimeMs + 1;
  await delay(30);
  const watcher = watch(path);
  onTestFinished(() => watcher.close());
  await Promise.all([once(watcher, 'change'), write()]);
  expect(await collect(ours.src('a', { cwd, since }))).toHaveLength(1);
});

test('an output that may not be read is still written', async () => {
  const [cwd, path] = withOldOutput('old');
  chmodSync(path, 0o200);
  await asOrdinaryUser(cwd, () => collect([virtual('a', 'new', { stat: { mode: 0o600 } })], dest(cwd)));
  expect(readFileSync(path, 'utf8')).toBe('new');
});
