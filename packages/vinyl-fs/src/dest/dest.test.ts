import { execFileSync } from 'node:child_process';
import { closeSync, constants, openSync, linkSync, readFileSync, rmSync, Stats, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { dest, src } from '../index.js';
import { bytesOf, errorsOf, tree, virtual } from '../testing/files.js';

describe.each([
  ['a buffer', (text) => text],
  ['a stream', (text) => Readable.from([...text])],
])('with %s', (_, as) => {
  test('the file is written, folders and all, and its stat is that of the output', async () => {
    const cwd = project();
    const [file] = await collect([virtual('d é/[e]/a', as('new'))], dest(cwd));
    expect(tree(cwd)).toEqual({ 'd é': null, 'd é/[e]': null, 'd é/[e]/a': 'new' });
    expect(file.stat).toBeInstanceOf(Stats);
    const { ino, size, mode, mtime } = statSync(file.path);
    expect(file.stat).toMatchObject({ ino, size, mode, mtime });
  });

  test.each([
    [{}, 'new'],
    [{ overwrite: false }, 'the old'],
    [{ overwrite: () => false, append: true }, 'the old'],
    [{ append: true }, 'the oldnew'],
    [{ append: () => true }, 'the oldnew'],
    [{ append: 1, overwrite: 0 }, 'new'],
  ])('%o leaves "%s" in an existing file, and emits each file', async (options, expected) => {
    const cwd = project({ a: 'the old' });
    const files = await collect([virtual('a', as('new')), virtual('b', as('new'))], dest(cwd, options));
    expect(tree(cwd)).toEqual({ a: expected, b: 'new' });
    expect(files).toHaveLength(2);
  });

  test('contents can be read again, so dest can follow dest', async () => {
    const cwd = project();
    const [file] = await collect([virtual('a', as('new'))], dest('one', { cwd }), dest('two', { cwd }));
    expect(tree(cwd)).toEqual({ one: null, 'one/a': 'new', two: null, 'two/a': 'new' });
    expect(String(await bytesOf(file))).toBe('new');
  });

  test('links at the output path are written through, not cut', async () => {
    const cwd = project({ real: 'old', a: { linkTo: 'real' }, b: 'old', c: { linkTo: 'made' } });
    linkSync(join(cwd, 'b'), join(cwd, 'hard'));
    await collect(
      ['a', 'b', 'c'].map((name) => virtual(name, as('new'))),
      dest(cwd),
    );
    expect(tree(cwd)).toEqual({
      real: 'new',
      a: { linkTo: 'real' },
      b: 'new',
      hard: 'new',
      c: { linkTo: 'made' },
      made: 'new',
    });
  });

  test('a file with the longest name that the system allows is replaced', async () => {
    const name = 'n'.repeat(255);
    const cwd = project({ [name]: 'old' });
    await collect([virtual(name, as('new'))], dest(cwd));
    expect(tree(cwd)).toEqual({ [name]: 'new' });
  });

  test('a folder in the place of the file is an error', async () => {
    const cwd = project({ 'a/x': '' });
    expect(await errorsOf(Readable.from([virtual('a', as('new'))]), dest(cwd))).toMatchObject([
      { code: 'EISDIR', path: join(cwd, 'a') },
    ]);
  });
});

test('null files are not written, and folders are made', async () => {
  const cwd = project();
  const folder = virtual('folder', null, { stat: { isDirectory: () => true } });
  const files = await collect([virtual('null', null), folder], dest(cwd));
  expect(tree(cwd)).toEqual({ folder: null });
  expect(files.map((file) => file.path)).toEqual([join(cwd, 'null'), join(cwd, 'folder')]);
});

test('an output folder that is removed half way is made again', async () => {
  const cwd = project();
  const mode = (file) => void (file.basename === 'b' && rmSync(join(cwd, 'out'), { recursive: true }));
  await collect([virtual('a', 'one'), virtual('b', 'two')], dest('out', { cwd, mode }));
  expect(tree(cwd)).toEqual({ out: null, 'out/b': 'two' });
});

test('each function is called once for each file, with the file', async () => {
  const names = ['cwd', 'base', 'mode', 'dirMode', 'overwrite', 'append', 'encoding', 'sourcemaps', 'touch'];
  const options = Object.fromEntries(names.map((name) => [name, vi.fn()]));
  const [file] = await collect([virtual('a', 'one')], dest(project(), options));
  for (const name of names) expect(options[name].mock.calls, name).toEqual([[file]]);
});

test('a link is made only when isSymbolic() is true', async () => {
  const cwd = project();
  const link = virtual('link', null, { stat: { isSymbolicLink: () => true }, symlink: '/target' });
  await collect(
    [link, virtual('file', 'one', { symlink: '/target' }), virtual('null', null, { symlink: '/target' })],
    dest(cwd),
  );
  expect(tree(cwd)).toEqual({ link: { linkTo: '/target' }, file: 'one' });
  expect(link.stat).toBeInstanceOf(Stats);
});

test('a symbolic file with no target is an error', async () => {
  const link = virtual('link', null, { stat: { isSymbolicLink: () => true } });
  const errors = await errorsOf(Readable.from([link]), dest(project()));
  expect(errors).toMatchObject([{ message: 'Missing symlink property on symbolic vinyl' }]);
});

test.each([false, true])(
  'a tree is copied with its links (relativeSymlinks: %s)',
  async (relativeSymlinks) => {
    const cwd = project({
      's/real/a': 'one',
      's/d/link': { linkTo: '../real' },
      's/dead': { linkTo: 'nowhere' },
    });
    for (let run = 0; run < 2; run++) {
      await collect(src('s/**', { cwd, resolveSymlinks: false }), dest('out', { cwd, relativeSymlinks }));
    }
    expect(tree(join(cwd, 'out'))).toEqual(tree(join(cwd, 's')));
  },
);

test.each([
  [{}, 1],
  [{ append: true }, 2],
])('a stream written back over its own source with %j is intact', async (options, times) => {
  const text = 'x'.repeat(300_000);
  const cwd = project({ a: text, b: text });
  linkSync(join(cwd, 'b'), join(cwd, '.hard'));
  await collect(src('*', { cwd, buffer: false }), dest('.', { cwd, ...options }));
  for (const name of ['a', 'b']) expect(readFileSync(join(cwd, name), 'utf8')).toBe(text.repeat(times));
});

test('two streams that append to one new file at once both arrive', async () => {
  const cwd = project();
  const append = (text) => collect([virtual('a', Readable.from([...text]))], dest(cwd, { append: true }));
  await Promise.all([append('one'), append('two')]);
  expect(['onetwo', 'twoone']).toContain(tree(cwd).a);
});

test('a named pipe at the output path is written to, not replaced', async () => {
  const path = join(project(), 'a');
  execFileSync('mkfifo', ['-m', '600', path]);
  const reader = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  onTestFinished(() => closeSync(reader));
  await collect([virtual('a', 'one')], dest(dirname(path), { mode: 0o777 }));
  expect([readFileSync(reader, 'utf8'), statSync(path).mode]).toEqual(['one', constants.S_IFIFO | 0o600]);
});
