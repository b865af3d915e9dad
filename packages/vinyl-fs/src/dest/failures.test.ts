import { chmodSync, readdirSync, renameSync, rmSync, statSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { project } from '#testing/project';
import { describe, expect, test, vi } from 'vitest';
import { dest, src } from '../index.js';
import { bytesOf, errorsOf, named, tree, virtual } from '../testing/files.js';
import { asOrdinaryUser, openFilesIn, refusal } from '../testing/system.js';

vi.mock('node:fs', async (importOriginal) => {
  const fs = await importOriginal();
  return { ...fs, writeSync: vi.fn(fs.writeSync), renameSync: vi.fn(fs.renameSync) };
});

const naming = (code, path) => [{ code, path, message: expect.stringContaining(path) }];

describe.for([true, false])('with buffer: %s', (buffer) => {
  const copy = (cwd) => errorsOf(src('s/*', { cwd, buffer }), dest('out', { cwd }));

  test('an existing output with mode 000 is an error', async (context) => {
    const cwd = project(named('s/a', 's/b', 'out/a'));
    chmodSync(join(cwd, 'out/a'), 0);
    expect(await asOrdinaryUser(cwd, () => copy(cwd))).toMatchObject(naming('EACCES', join(cwd, 'out/a')));
    expect(openFilesIn(context, cwd)).toEqual([]);
  });

  test('a closed folder is one error that names the file', async () => {
    const cwd = project(named('s/a', 's/b', 'out/x'));
    chmodSync(join(cwd, 'out'), 0o555);
    expect(await asOrdinaryUser(cwd, () => copy(cwd))).toMatchObject(naming('EACCES', join(cwd, 'out/a')));
    chmodSync(join(cwd, 'out'), 0o755);
    expect(tree(join(cwd, 'out'))).toEqual({ x: 'out/x' });
  });

  test('a full disk is one error that names the file, and the old file stays', async (context) => {
    const cwd = project(named('s/a', 's/b', 'out/a'));
    writeSync.mockImplementationOnce(refusal('ENOSPC', 'write'));
    expect(await copy(cwd)).toMatchObject(naming('ENOSPC', join(cwd, 'out/a')));
    expect(tree(join(cwd, 'out'))).toEqual({ a: 'out/a' });
    // The source stream closes its descriptor on the thread pool.
    await vi.waitFor(() => expect(openFilesIn(context, cwd)).toEqual([]), 10_000);
  });

  test('a file that cannot be renamed over, being mounted or in use, is written in place', async () => {
    const cwd = project(named('s/a', 'out/a'));
    renameSync.mockClear().mockImplementationOnce(refusal('EBUSY', 'rename'));
    expect(await copy(cwd)).toEqual([]);
    expect(renameSync).toHaveBeenCalledOnce();
    expect(tree(join(cwd, 'out'))).toEqual({ a: 's/a' });
  });
});

test('a streamed source that vanishes is one error that names the source', async () => {
  const cwd = project(named('s/a', 'out/a'));
  const mode = () => void rmSync(join(cwd, 's/a'));
  const errors = await errorsOf(src('s/*', { cwd, buffer: false }), dest('out', { cwd, mode }));
  expect(errors).toMatchObject(naming('ENOENT', join(cwd, 's/a')));
  expect(tree(join(cwd, 'out'))).toEqual({ a: 'out/a' });
});

describe.for([
  ['a new file', {}, {}],
  ['an old file', { a: 'old' }, {}],
  ['an old file with append', { a: 'old' }, { append: true }],
])('%s is left as it was', ([, files, options]) => {
  const error = new Error('broken');

  test.for([
    ['the contents fail', (contents) => contents.destroy(error), [error]],
    ['the contents close early', (contents) => contents.destroy(), [{ code: 'ERR_STREAM_PREMATURE_CLOSE' }]],
    ['dest is destroyed', (_, stream) => stream.destroy(), []],
  ])('when %s half way', async ([, interrupt, expected], context) => {
    const cwd = project(files);
    const contents = new PassThrough();
    const stream = dest(cwd, options);
    const errors = errorsOf(Readable.from([virtual('a', contents)]), stream);
    contents.write('half done');
    await vi.waitFor(
      () => expect(readdirSync(cwd).map((name) => statSync(join(cwd, name)).size)).toContain(9),
      10_000,
    );

    interrupt(contents, stream);
    expect(await errors).toMatchObject(expected);
    await vi.waitFor(() => expect(tree(cwd)).toEqual(files), 10_000);
    expect([openFilesIn(context, cwd), contents.destroyed]).toEqual([[], true]);
  });
});

test('contents that were already read are an error, not an empty file', async () => {
  const cwd = project({ a: 'old' });
  const file = virtual('a', Readable.from(['new']));
  await bytesOf(file);
  expect(await errorsOf(Readable.from([file]), dest(cwd))).toMatchObject([
    { message: expect.stringContaining('already been read') },
  ]);
  expect(tree(cwd)).toEqual({ a: 'old' });
});

test('contents that yield neither text nor bytes are an error', async () => {
  const cwd = project();
  const errors = await errorsOf(Readable.from([virtual('a', Readable.from([{}]))]), dest(cwd));
  expect(errors).toMatchObject([{ code: 'ERR_INVALID_ARG_TYPE' }]);
  expect(tree(cwd)).toEqual({});
});
