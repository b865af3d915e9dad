import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as delay, setImmediate as turn } from 'node:timers/promises';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import streamx from 'streamx';
import through2 from 'through2';
import File from 'vinyl';
import { describe, expect, test, vi } from 'vitest';
import vfs from '../index.js';
import { errorsOf, modeOf, tree, virtual } from '../testing/files.js';
import { asOrdinaryUser } from '../testing/system.js';

const many = (length) => Array.from({ length }, (_, index) => virtual(`f${index}`, 'x'));

describe.each(['dest', 'symlink'])('%s', (name) => {
  const output = vfs[name];
  const failing = (file, ...args) => errorsOf(Readable.from([file]), output(...args));

  test.each([undefined, ''])('throws at once for the folder %j', (folder) => {
    expect(() => output(folder)).toThrow(
      `Invalid ${name}() folder argument. Please specify a non-empty string or a function.`,
    );
  });

  test.each([[() => ''], [() => undefined], [123]])(
    'fails on the first file for the folder %o',
    async (folder) => {
      expect(await failing(virtual('a', 'x'), folder)).toMatchObject([
        { message: 'Invalid output folder', path: '/virtual/a' },
      ]);
    },
  );

  test.each([[{}], [Buffer.from('x')], ['text']])('refuses the non-file %o', async (value) => {
    expect(await failing(value, project())).toMatchObject([
      { message: `Received a non-Vinyl object in \`${name}()\`` },
    ]);
  });

  test('emits the object that it received, moved to the folder', async () => {
    const cwd = project();
    const file = virtual('d/a', 'x');
    const [emitted] = await collect(
      [file],
      output((file) => `out-${file.stem}`, { cwd }),
    );
    expect(emitted).toBe(file);
    expect([file.cwd, file.base, file.history]).toEqual([
      cwd,
      join(cwd, 'out-a'),
      ['/virtual/d/a', join(cwd, 'out-a/d/a')],
    ]);
  });

  test('upgrades a vinyl that has no isSymbolic', async () => {
    const old = {
      cwd: '/',
      base: '/v',
      history: ['/v/a'],
      path: '/v/a',
      _contents: Buffer.from('x'),
      custom: 1,
    };
    Object.setPrototypeOf(old, { isBuffer: () => true, clone() {}, contents: old._contents });
    const cwd = project();
    const [file] = await collect([old], output(cwd));
    expect(file).toBeInstanceOf(File);
    expect([file.custom, Object.keys(tree(cwd))]).toEqual([1, ['a']]);
  });

  test.each([['other'], [() => 'other']])('writes to the older base option %o', async (base) => {
    const cwd = project();
    await collect([virtual('a', 'x')], output('out', { cwd, base }));
    expect(Object.keys(tree(cwd))).toEqual(['other', 'other/a']);
  });

  test('refuses an empty base', async () => {
    expect(await failing(virtual('a', 'x'), project(), { base: () => '' })).toMatchObject([
      { message: 'Invalid base option' },
    ]);
  });

  test("gives dirMode to each file's folder, new or not", async () => {
    const cwd = project({ 'old/x': '' });
    await collect([virtual('old/a', 'x'), virtual('new/a', 'x')], output(cwd, { dirMode: 0o1777 }));
    expect([modeOf(cwd, 'old'), modeOf(cwd, 'new')]).toEqual([0o1777, 0o1777]);
  });

  test.each([
    ['a file', '', 'ENOTDIR'],
    ['a dead link', { linkTo: 'nowhere' }, 'ENOENT'],
  ])('names %s that stands where a folder should', async (_, obstacle, code) => {
    const cwd = project({ d: obstacle });
    for (const path of ['d/a', 'd/e/a']) {
      expect(await failing(virtual(path, 'x'), cwd)).toMatchObject([
        { code, message: expect.stringContaining(join(cwd, 'd')) },
      ]);
    }
  });

  test('reports a folder that is closed to it', async () => {
    const cwd = project({ 'd/x': '' });
    chmodSync(join(cwd, 'd'), 0o400);
    expect(await asOrdinaryUser(cwd, () => failing(virtual('d/a', 'x'), cwd))).toMatchObject([
      { code: 'EACCES' },
    ]);
    chmodSync(join(cwd, 'd'), 0o700);
  });

  test('drains itself when nobody reads', async () => {
    const cwd = project();
    await once(Readable.from(many(100)).pipe(output(cwd)), 'end');
    expect(Object.keys(tree(cwd))).toHaveLength(100);
  });

  test.each(['data', 'readable'])('drains itself after the last %s listener goes', async (event) => {
    const stream = output(project());
    stream.once(event, () => stream.pause());
    await pipeline(many(100), stream);
    await vi.waitFor(() => expect(stream.readableEnded).toBe(true), 10_000);
  });

  test('drains itself after its reader is unpiped', async () => {
    const stream = output(project());
    const reader = new Writable({ objectMode: true, write: () => void stream.unpipe(reader) });
    Readable.from(many(100)).pipe(stream).pipe(reader);
    await once(stream, 'close');
    expect([stream.readableEnded, stream.writableFinished]).toEqual([true, true]);
  });

  test.each([
    ['unpipe', (stream, reader) => stream.unpipe(reader)],
    ['off', (stream) => stream.off('data', stream.listeners('data')[0])],
    ['removeAllListeners', (stream) => stream.removeAllListeners('data')],
  ])('drains itself when a reader that has held it back goes, by %s', async (_, remove) => {
    const cwd = project();
    const stream = Readable.from(many(100)).pipe(output(cwd));
    const reader = stream.pipe(new Writable({ objectMode: true, write() {} }));
    await delay(50);
    remove(stream, reader);
    await vi.waitFor(() => expect(Object.keys(tree(cwd))).toHaveLength(100), 10_000);
  });

  test('takes no files from a readable listener, which has them all by the end', async () => {
    const stream = output(project());
    let count = 0;
    stream.on('readable', () => {
      while (stream.read()) count++;
    });
    await pipeline(Readable.from(many(100)), stream);
    expect(count).toBe(100);
  });

  test.each([
    [0, undefined],
    [1, undefined],
    [100, undefined],
    [100, 'data'],
  ])('with %i files and a listener for %s, emits end before pipeline calls back', async (count, event) => {
    const [stream, onEnd] = [output(project()), vi.fn()];
    if (event) stream.on(event, () => {});
    await pipeline(Readable.from(many(count)), stream.on('end', onEnd));
    expect(onEnd).toHaveBeenCalledOnce();
  });

  test.each([
    ['a Node stream', () => [new PassThrough({ objectMode: true })]],
    ['a streamx stream', () => [new streamx.PassThrough()]],
    ['a slow plugin', () => [through2.obj((file, _, done) => setTimeout(done, 1, null, file))]],
    ['a chain of plugins', () => [through2.obj(), new streamx.PassThrough(), through2.obj()]],
  ])(
    'writes every file though nobody reads %s after it, and a late reader gets them all',
    async (_, make) => {
      const cwd = project();
      const stream = Readable.from(many(300)).pipe(output(cwd));
      const last = make().reduce((from, to) => from.pipe(to), stream);
      await once(stream, 'finish');
      expect(Object.keys(tree(cwd))).toHaveLength(300);
      expect((await collect(last)).map((file) => file.basename)).toEqual(
        many(300).map((file) => file.basename),
      );
    },
  );

  test.each([
    ['a writable stream', (take) => [new Writable({ objectMode: true, write: take })]],
    ['a plugin that passes nothing on', (take) => [through2.obj(take)]],
    ['a reader behind a plugin', (take) => [through2.obj(), new Writable({ objectMode: true, write: take })]],
  ])('is held back for as long as %s is busy', async (_, make) => {
    const cwd = project();
    const stream = Readable.from(many(300)).pipe(output(cwd));
    let wait = 300;
    const take = (_file, _encoding, done) => void (wait ? setTimeout(done, wait) : done());
    make(take).reduce((from, to) => from.pipe(to), stream);
    await delay(250);
    expect(Object.keys(tree(cwd)).length).toBeLessThan(100);
    wait = 0;
    await once(stream, 'end');
  });

  test('waits for a slow reader', async () => {
    const cwd = project();
    const stream = Readable.from(many(200)).pipe(output(cwd));
    let count = 0;
    for await (const file of stream) {
      expect(file.basename).toBe(`f${count++}`);
      await turn();
      if (count === 50) expect(Object.keys(tree(cwd)).length).toBeLessThan(100);
    }
    expect(count).toBe(200);
  });
});
