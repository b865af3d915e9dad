import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, Stats, statSync, utimesSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import File from 'vinyl';
import { describe, expect, test, vi } from 'vitest';
import { src } from '../index.js';
import { bytesOf, errorsOf, matches, named } from '../testing/files.js';
import { asOrdinaryUser, openFilesIn } from '../testing/system.js';

describe('contents', () => {
  test('a file is a vinyl with its contents and stat, and a folder has null contents', async () => {
    const cwd = project({ 'a.txt': 'one', 'b/x': '', empty: '' });
    const [file, folder, empty] = await collect(src('*', { cwd }));
    expect(file).toBeInstanceOf(File);
    expect(file.stat).toBeInstanceOf(Stats);
    expect([file.history, String(file.contents), file.stat.size]).toEqual([[join(cwd, 'a.txt')], 'one', 3]);
    expect([folder.contents, folder.isDirectory()]).toEqual([null, true]);
    expect(empty.contents).toEqual(Buffer.alloc(0));
  });

  test('read: false gives null contents and still a stat', async () => {
    const [file] = await collect(src('a', { cwd: project({ a: 'one' }), read: false }));
    expect([file.contents, file.stat.size]).toEqual([null, 3]);
  });

  test('buffer: false gives a stream, which opens its file only while it is read', async (context) => {
    const cwd = project({ a: 'one', b: Buffer.alloc(1e6) });
    const [a, b] = await collect(src('*', { cwd, buffer: false }));
    expect(openFilesIn(context, cwd)).toEqual([]);
    expect(String(await bytesOf(a))).toBe('one');
    for await (const chunk of b.contents) if (chunk.length > 0) break;
    await vi.waitFor(() => expect(openFilesIn(context, cwd)).toEqual([]), 10_000);
  });

  test.each(['much longer', 's'])('a file that becomes "%s" after its stat is read whole', async (text) => {
    const read = (file) => void writeFileSync(file.path, text);
    const [file] = await collect(src('a', { cwd: project({ a: 'one' }), read }));
    expect(String(file.contents)).toBe(text);
  });

  test('a named pipe is read without blocking its writer', async () => {
    const cwd = project();
    execFileSync('mkfifo', [join(cwd, 'pipe')]);
    const read = (file) => void setImmediate(() => writeFile(file.path, 'one'));
    const [file] = await collect(src('pipe', { cwd, read }));
    expect(String(file.contents)).toBe('one');
  });
});

describe('options', () => {
  test('each function is called once for each file, with the file', async () => {
    const names = ['buffer', 'read', 'since', 'removeBOM', 'encoding', 'sourcemaps', 'nodir'];
    const options = Object.fromEntries(names.map((name) => [name, vi.fn()]));
    const files = await collect(src('*', { cwd: project(named('a', 'b')), ...options }));
    for (const name of names) expect(options[name].mock.calls, name).toEqual([[files[0]], [files[1]]]);
  });

  test('a value of the wrong type is ignored', async () => {
    const [file] = await collect(src('a', { cwd: project(named('a')), read: 0, buffer: 'no', since: 'now' }));
    expect(String(file.contents)).toBe('a');
  });

  test('a function that throws gives a stream error', async () => {
    const error = new Error('no');
    const read = () => {
      throw error;
    };
    expect(await errorsOf(src('*', { cwd: project(named('a', 'b')), read }))).toEqual([error]);
  });

  test('since compares with the later of mtime and ctime', async () => {
    const cwd = project(named('past', 'future'));
    utimesSync(join(cwd, 'past'), 1000, 1000);
    utimesSync(join(cwd, 'future'), 4e9, 4e9);
    const { ctime } = statSync(join(cwd, 'past'));
    expect(await matches(cwd, '*', { since: +ctime - 1 })).toEqual(['future', 'past']);
    expect(await matches(cwd, '*', { since: ctime })).toEqual(['future']);
    expect(await matches(cwd, '*', { since: () => new Date(4e12) })).toEqual([]);
  });

  test('nodir leaves out folders', async () => {
    expect(await matches(project(named('a/b', 'c')), '**', { nodir: true })).toEqual(['c', 'a/b']);
  });
});

describe('links', () => {
  const linked = {
    'real/a.txt': 'one',
    's/file': { linkTo: '../real/a.txt' },
    's/folder': { linkTo: '../real' },
    's/twice': { linkTo: 'file' },
  };

  test("a link keeps its own path and takes its target's stat and contents", async () => {
    const files = await collect(src('s/*', { cwd: project(linked) }));
    expect(
      files.map((file) => [file.relative, file.stat.isFile(), file.contents?.toString(), file.symlink]),
    ).toEqual([
      ['file', true, 'one', null],
      ['folder', false, undefined, null],
      ['twice', true, 'one', null],
    ]);
  });

  test.each(['resolveSymlinks', 'followSymlinks'])('%s: false gives each link alone', async (name) => {
    const files = await collect(src('s/**', { cwd: project(linked), [name]: false }));
    expect(files.map((file) => [file.relative, file.isSymbolic(), file.symlink])).toEqual([
      ['file', true, '../real/a.txt'],
      ['folder', true, '../real'],
      ['twice', true, 'file'],
    ]);
  });

  test("a resolveSymlinks function is called once for each link, and sees the link's own stat", async () => {
    const seen = [];
    const resolveSymlinks = (file) => {
      seen.push([file.basename, file.stat.isSymbolicLink()]);
      return file.basename !== 'twice';
    };
    const files = await collect(src(['s/file', 's/**'], { cwd: project(linked), resolveSymlinks }));
    expect(seen).toEqual([
      ['file', true],
      ['folder', true],
      ['twice', true],
    ]);
    expect(files.map((file) => file.isSymbolic())).toEqual([false, false, true, false]);
  });
});

describe('failures', () => {
  test.for([true, false])(
    'a file that vanishes is one error that names it (buffer: %s)',
    async (buffer, context) => {
      const cwd = project(named('a', 'b', 'c'));
      const read = () => void rmSync(join(cwd, 'b'), { force: true });
      const errors = await errorsOf(src('*', { cwd, read, buffer }));
      expect(errors).toMatchObject([{ code: 'ENOENT', message: expect.stringContaining(join(cwd, 'b')) }]);
      expect(openFilesIn(context, cwd)).toEqual([]);
    },
  );

  test('a file that may not be read is one error that names it', async () => {
    const cwd = project(named('a', 'b'));
    chmodSync(join(cwd, 'a'), 0);
    const errors = await asOrdinaryUser(cwd, () => errorsOf(src('*', { cwd })));
    expect(errors).toMatchObject([{ code: 'EACCES', message: expect.stringContaining(join(cwd, 'a')) }]);
  });
});
