import { statSync } from 'node:fs';
import gulpIf from '@galvatron/gulp-if';
import fc from 'fast-check';
import original from 'gulp-if';
import { describe, expect, test, vi } from 'vitest';
import { runs } from '#testing/runs';
import { collect } from '#testing/streams';
import { chosen, file, files, names, plugin, slow } from './testing/files.js';

const pick = async (condition, list, options?) =>
  names(await chosen(gulpIf, condition, files(list), options));

describe('a boolean', () => {
  test('gives back the chosen stream itself', () => {
    const [yes, no] = [slow(), slow()];
    expect(gulpIf(true, yes, no)).toBe(yes);
    expect(gulpIf(false, yes, no)).toBe(no);
  });

  test('passes files by when it is false and there is no other branch', async () => {
    expect(await pick(false, 'a b')).toBe('');
    expect(names(await collect(files('a b'), gulpIf(false, slow())))).toBe('a b');
  });

  test.each([
    [undefined, ''],
    [null, ''],
    [0, ''],
    ['', ''],
    [1, 'a b'],
    [{}, 'a b'],
  ])('is what %j counts as', async (condition, expected) => {
    expect(await pick(condition, 'a b')).toBe(expected);
  });
});

describe('a function', () => {
  test('is asked once about each file, and any truthy answer counts', async () => {
    const condition = vi.fn(({ stem }) => Number(stem));
    expect(await pick(condition, '0 1 2')).toBe('1 2');
    expect(condition).toHaveBeenCalledTimes(3);
  });

  test('is awaited, and files keep their order however long it takes', async () => {
    expect(await pick(async () => false, 'a b')).toBe('');
    const condition = ({ stem }) => (stem === 'a' ? new Promise((go) => setImmediate(go, true)) : false);
    expect(names(await collect(files('a b c'), gulpIf(condition, slow())))).toBe('a b c');
  });

  const failure = new Error('cannot tell');
  test.each([
    [
      'throws',
      () => {
        throw failure;
      },
    ],
    ['rejects', () => Promise.reject(failure)],
  ])('that %s gives a stream error', async (_, condition) => {
    await expect(collect(files('a'), gulpIf(condition, slow()))).rejects.toBe(failure);
  });

  test('that rejects with nothing still gives an error', async () => {
    await expect(pick(() => Promise.reject(), 'a')).rejects.toThrow('gulp-if: failed with undefined');
  });
});

describe('a regular expression', () => {
  test('sees the relative path', async () => {
    expect(await pick(/^lib.a/, 'lib/a.js x/lib/a.js')).toBe('lib/a.js');
    expect(await pick(/src/, 'a.js')).toBe('');
  });

  test('matches every file when it is global', async () => {
    expect(await pick(/\.js$/g, 'a.js b.js c.js d.css e.js')).toBe('a.js b.js c.js e.js');
  });
});

describe('a stat question', () => {
  const list = [
    file('file', { stat: statSync(import.meta.filename) }),
    file('folder', { stat: statSync(import.meta.dirname) }),
    file('virtual'),
  ];
  test.each([
    [{ isFile: true }, 'file'],
    [{ isFile: false }, 'folder'],
    [{ isDirectory: true }, 'folder'],
    [{ isDirectory: false }, 'file'],
  ])('%j matches the %s, and never a file with no stat', async (condition, expected) => {
    expect(names(await chosen(gulpIf, condition, list))).toBe(expected);
  });
});

describe('a glob', () => {
  const list = 'a.css d/b.css .d/.c.css a.mp3 d/b.mp3 d/e/A.PNG';
  test.each([
    ['*.css', 'a.css d/b.css .d/.c.css'],
    [['*.css'], 'a.css d/b.css .d/.c.css'],
    ['*.mp3', 'a.mp3 d/b.mp3'],
    ['*.PNG', 'd/e/A.PNG'],
    ['*.{mp3,PNG}', 'a.mp3 d/b.mp3 d/e/A.PNG'],
    ['!*.css', 'a.mp3 d/b.mp3 d/e/A.PNG'],
    [['d/**', '!*.css'], 'd/b.mp3 d/e/A.PNG'],
  ])('%j matches by extension at any depth', async (glob, expected) => {
    expect(await pick(glob, list)).toBe(expected);
  });

  test('of another form starts at the base', async () => {
    expect(await pick('a*.css', 'a.css d/a.css')).toBe('a.css');
  });

  test.each([
    ['d/!(_)*.scss', 'd/_a.scss d/a.scss d/a_.scss', 'd/a.scss d/a_.scss'],
    ['d/!(*.min).*', 'd/a.js d/a.min.js', 'd/a.js'],
    ['d/(a)*', 'd/(a).js d/a.js', 'd/(a).js'],
  ])('%s chooses from %s what the original chooses', async (glob, paths, expected) => {
    const files = paths.split(' ').map((path) => file(path));
    expect(names(await chosen(original, glob, files))).toBe(expected);
    expect(await pick(glob, paths)).toBe(expected);
  });

  test('that is negated in an array excludes wherever it stands', async () => {
    expect(await pick(['!b.js', '*.js'], 'a.js b.js')).toBe('a.js');
    expect(await pick(['!b.js'], 'a.js b.js')).toBe('');
  });

  test.each([
    ['dot', '**/a', '.d/a'],
    ['nocase', 'A*', 'ab'],
    ['nocase', '*.JS', 'd/a.js'],
    ['matchBase', 'a?', 'd/ab'],
    ['nobrace', '{a,b}', '{a,b}', '{a,b} a'],
    ['noext', '+(a|b)', '+(a|b)', '+(a|b) a'],
    ['nonegate', '!a', '!a', '!a b'],
    ['nocomment', '#a', '#a'],
    ['flipNegate', '!a', 'a'],
    ['partial', 'a/*/c', 'a/b'],
    ['noglobstar', '**/a', 'd/a', 'd/a d/e/a'],
  ])('honours %s on %s', async (option, glob, expected, list = expected) => {
    expect(await pick(glob, list, { [option]: true })).toBe(expected);
    expect(await pick(glob, list)).not.toBe(expected);
  });

  test('reads a backslash as a separator on Windows, unless told that it escapes', async () => {
    vi.resetModules();
    vi.doMock('node:path', async () => (await vi.importActual('node:path')).win32);
    const { compileGlob } = await import('./glob.js');
    vi.doUnmock('node:path');
    expect(compileGlob('lib/*.js', {})('lib\\a.js')).toBe(true);
    expect(compileGlob('lib\\*.js', {})('lib\\a.js')).toBe(true);
    expect(compileGlob('lib/\\[id\\].js', { allowWindowsEscape: true })('lib\\[id].js')).toBe(true);
  });

  test('never matches a value with no path', async () => {
    expect(await chosen(gulpIf, ['**'], [{}, 1])).toEqual([]);
  });

  test('that cannot work is refused at once', () => {
    expect(() => gulpIf([], plugin())).toThrow('gulp-match: empty glob array');
    expect(() => gulpIf([/a/], plugin())).toThrow('invalid pattern /a/');
    expect(() => gulpIf('{1..999999999}', plugin())).toThrow('more than 10000 patterns');
  });

  test('chooses the files that the original chooses', async () => {
    const name = fc.constantFrom(
      ...'a b ab A .a a.js b.css 1 2 10 (a) a+b [a] a|b !a #a a$ {a} "a"'.split(' '),
    );
    const piece = fc.constantFrom(
      ...'a b A . .js * ? [ab] [!a] [^b] [a-b] {a,b} {a,b/a} {1..10} {a} (a) + | $ \\[a\\] "a"'.split(' '),
    );
    const segment = fc.oneof(
      fc.constantFrom('**', '*', '+(a|b)', '@(a|ab)', '!(a)', '?(a)b', 'a*(b)', '*.@(js|css)'),
      fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join('')),
    );
    const joined = (part) => fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/'));
    // `*.ext` and `[ab]+` differ on purpose.
    const glob = fc
      .tuple(fc.constantFrom('', '', '!'), joined(segment))
      .map((parts) => parts.join(''))
      .filter((glob) => !/^!*\*\.[^/]*$|(?<!\\)\]\+(?!\()/.test(glob.replaceAll('{a,b/a}', 'a')));
    // The original takes a leading `!(` for a negation, and `./` for a folder. No name here holds a Z.
    const respelled = (glob) => glob.replace(/^(!*)(?:\.\/)+/, '$1?(Z)').replace(/^(!*)!\(/, '$1?(Z)!(');
    const flags = ['dot', 'nocase', 'matchBase', 'nobrace', 'noglobstar', 'nonegate', 'flipNegate'];
    const options = fc
      .subarray(flags, { maxLength: 2 })
      .map((on) => Object.fromEntries(on.map((f) => [f, true])));
    const condition = fc.oneof(glob, fc.array(glob, { minLength: 1, maxLength: 3 }));
    const paths = fc.array(joined(name), { minLength: 40, maxLength: 40 });

    await fc.assert(
      fc.asyncProperty(condition, options, paths, async (condition, options, paths) => {
        const list = paths.map((path) => file(path));
        const expected = await chosen(
          original,
          typeof condition === 'string' ? respelled(condition) : condition.map(respelled),
          list,
          options,
        );
        expect(names(await chosen(gulpIf, condition, list, options))).toBe(names(expected));
      }),
      { seed: 1, numRuns: runs({ quick: 150, full: 500 }) },
    );
  });
});
