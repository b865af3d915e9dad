import File from '@galvatron/vinyl';
import { expect, test, vi } from 'vitest';

const sample = () => new File({ cwd: '/', base: '/src/', path: '/src/lib/a.min.js' });

test('the parts of a path can be read', () => {
  const { relative, dirname, basename, stem, extname } = sample();
  expect([relative, dirname, basename, stem, extname]).toEqual([
    'lib/a.min.js',
    '/src/lib',
    'a.min.js',
    'a.min',
    '.js',
  ]);
});

test.each([
  ['path', '/x//y/../z/', '/x/z'],
  ['dirname', '/out/', '/out/a.min.js'],
  ['basename', 'b.css', '/src/lib/b.css'],
  ['stem', 'b', '/src/lib/b.js'],
  ['extname', '.mjs', '/src/lib/a.min.mjs'],
])('setting %s adds to the history once', (name, value, expected) => {
  const file = sample();
  file[name] = value;
  file[name] = value;
  expect(file.history).toEqual(['/src/lib/a.min.js', expected]);
});

test.each(['cwd', 'base', 'path', 'symlink'])(
  '%s is normalised, and the root keeps its separator',
  (name) => {
    expect(new File({ [name]: '/a/./b/' })[name]).toBe('/a/b');
    expect(new File({ [name]: '/' })[name]).toBe('/');
  },
);

test.each([undefined, null, '/a/'])('a base of %j follows later changes of a cwd of /a', (base) => {
  const file = new File({ cwd: '/a', base: '/elsewhere' });
  file.base = base;
  file.cwd = '/b';
  expect(file.base).toBe('/b');
});

test.each([
  ['cwd', '', 'cwd must be a non-empty string.'],
  ['base', 1, 'base must be a non-empty string, or null/undefined.'],
  ['path', null, 'path should be a string.'],
  ['symlink', null, 'symlink should be a string'],
  ['relative', 'a', 'File.relative is generated from the base and path attributes. Do not modify it.'],
])('%s may not be set to %j', (name, value, message) => {
  expect(() => (sample()[name] = value)).toThrow(message);
});

test.each(['dirname', 'basename', 'stem', 'extname'])('%s needs a path', (name) => {
  expect(() => new File()[name]).toThrow(`No path specified! Can not get ${name}.`);
  expect(() => (new File()[name] = 'a')).toThrow(`No path specified! Can not set ${name}.`);
});

test('on Windows both separators are understood, and a drive keeps its root', async () => {
  vi.resetModules();
  vi.doMock('node:path', async () => (await vi.importActual('node:path')).win32);
  const { default: WindowsFile } = await import('./index.js');
  vi.doUnmock('node:path');

  const file = new WindowsFile({ cwd: 'C:/', base: 'c:/src/', path: 'C:\\src/lib\\a.js\\' });
  expect([file.cwd, file.base, file.path]).toEqual(['C:\\', 'c:\\src', 'C:\\src\\lib\\a.js']);
  expect(file.relative).toBe('lib\\a.js');
});
