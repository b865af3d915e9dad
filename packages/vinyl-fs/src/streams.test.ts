import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import nodeStream from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import merge from 'merge-stream';
import readableStream from 'readable-stream';
import streamx from 'streamx';
import { describe, expect, test, vi } from 'vitest';
import { dest, src, symlink } from './index.js';
import { errorsOf, named, tree, virtual } from './testing/files.js';

const numbered = (folder, length) => Array.from({ length }, (_, index) => `${folder}/${1000 + index}`);

describe.each([
  ['node:stream', nodeStream],
  ['streamx', streamx],
  ['readable-stream', readableStream],
])('with %s', (_, { Readable, Transform, Writable, pipeline }) => {
  const run = (...streams) =>
    new Promise((resolve, reject) => pipeline(...streams, (error) => (error ? reject(error) : resolve())));
  // streamx passes no encoding, so the callback is whatever comes last.
  const slowPlugin = () =>
    new Transform({
      objectMode: true,
      transform: (file, ...rest) => void setImmediate(rest.at(-1), null, file),
    });
  const sink = (seen) =>
    new Writable({
      objectMode: true,
      write(file, ...rest) {
        seen.push(file.basename);
        setImmediate(rest.at(-1));
      },
    });

  test.each([dest, symlink])(
    'files pass from src through a plugin and %o to a reader, in order',
    async (output) => {
      const names = numbered('s', 60);
      const cwd = project(named(...names));
      const seen = [];
      await run(src('s/*', { cwd }), slowPlugin(), output('out', { cwd }), sink(seen));
      expect(seen.map((name) => `s/${name}`)).toEqual(names);
      expect(readFileSync(join(cwd, 'out/1059'), 'utf8')).toBe('s/1059');
    },
  );

  test('a pipeline that ends in dest finishes', async () => {
    const cwd = project();
    await run(Readable.from(numbered('.', 60).map((name) => virtual(name, 'x'))), dest(cwd));
    expect(Object.keys(tree(cwd))).toHaveLength(60);
  });

  test('files piped into src come first', async () => {
    const names = numbered('.', 40);
    const seen = [];
    const source = src('own', { cwd: project(named('own')), passthrough: true });
    await run(Readable.from(names.map((name) => virtual(name, 'x'))), slowPlugin(), source, sink(seen));
    expect(seen).toEqual([...names.map((name) => name.slice(2)), 'own']);
  });

  test('contents may yield strings and buffers', async () => {
    const cwd = project();
    await collect([virtual('a', Readable.from(['é', Buffer.from('b')]))], dest(cwd));
    expect(tree(cwd)).toEqual({ a: 'éb' });
  });

  test('an error in the contents arrives as the same object', async () => {
    const error = Object.assign(new Error('broken'), { syscall: 'read' });
    const contents = new Transform({ transform: (...args) => args.at(-1)(error) });
    setImmediate(() => contents.write('x'));
    const errors = await errorsOf(nodeStream.Readable.from([virtual('a', contents)]), dest(project()));
    expect(errors).toHaveLength(1);
    expect(errors[0]).toBe(error);
  });

  test('contents that were already read are an error', async () => {
    const contents = Readable.from(['x']);
    await once(contents.resume(), 'close');
    expect(await errorsOf(nodeStream.Readable.from([virtual('a', contents)]), dest(project()))).toMatchObject(
      [{ message: expect.stringContaining('already been read') }],
    );
  });
});

test('merged streams lose no file', async () => {
  const cwd = project(named(...numbered('a', 40), ...numbered('b', 2)));
  await collect(
    merge(src('a/*', { cwd, cwdbase: true }), src('b/*', { cwd, cwdbase: true })),
    dest('out', { cwd }),
  );
  expect(Object.values(tree(join(cwd, 'out'))).filter(Boolean)).toHaveLength(42);
});

test('a file written to src by hand comes first, and src still ends by itself', async () => {
  const source = src('own', { cwd: project(named('own')) });
  source.write(virtual('written', 'x'));
  expect((await collect(source)).map((file) => file.basename)).toEqual(['written', 'own']);
});

test('src in mid-pipeline finds what an earlier dest wrote', async () => {
  const cwd = project();
  const files = await collect([virtual('a', 'x')], dest(cwd), src('a', { cwd }));
  expect(files.map((file) => file.history.length)).toEqual([2, 1]);
});

test('src reads only a little ahead of its reader, and stops when destroyed', async () => {
  const read = vi.fn();
  const source = src('s/*', { cwd: project(named(...numbered('s', 100))), read });
  await once(source, 'readable');
  await vi.waitFor(() => expect(source.readableLength).toBe(16), 10_000);
  await turn();
  await once(source.destroy(), 'close');
  expect(read).toHaveBeenCalledTimes(16);
});

test('the event loop gets turns during a long run of synchronous work', async () => {
  const cwd = project(named(...numbered('s', 10)));
  const stall = () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 11);
  const files = numbered('.', 10).map((name) => virtual(name, 'x'));
  for (const make of [() => [src('s/*', { cwd, read: stall })], () => [files, dest(cwd, { mode: stall })]]) {
    let turns = 0;
    let next = setImmediate(function count() {
      turns++;
      next = setImmediate(count);
    });
    await collect(...make());
    clearImmediate(next);
    expect(turns).toBeGreaterThanOrEqual(9);
  }
});
