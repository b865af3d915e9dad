import { statSync } from 'node:fs';
import { PassThrough, Readable, Stream } from 'node:stream';
import { inherits, inspect } from 'node:util';
import File from '@galvatron/vinyl';
import readableStream from 'readable-stream';
import streamx from 'streamx';
import Original from 'vinyl';
import { describe, expect, test } from 'vitest';

describe('the constructor', () => {
  test.each([undefined, null, {}])('gives defaults for %j', (options) => {
    const { cwd, base, path, history, stat, contents, symlink } = new File(options);
    expect({ cwd, base, history }).toEqual({ cwd: process.cwd(), base: process.cwd(), history: [] });
    expect([path, stat, contents, symlink]).toEqual([null, null, null, null]);
  });

  test('copies and normalises a history, and appends the path', () => {
    const history = Object.freeze(['/a/../b/', '/b', '/c']);
    expect(new File(Object.freeze({ history, path: '/d' })).history).toEqual(['/b', '/c', '/d']);
    expect(new File({ history, path: '/c' }).history).toEqual(['/b', '/c']);
  });

  test('keeps other options as properties', () => {
    const sourceMap = {};
    expect(new File({ sourceMap }).sourceMap).toBe(sourceMap);
  });

  test.each(['__proto__', 'constructor', 'toString'])(
    'keeps an option named %s, through a clone too',
    (name) => {
      const copy = new File({ path: '/a', [name]: { [name]: 1 }, after: 2 }).clone();
      expect(Object.getPrototypeOf(copy)).toBe(File.prototype);
      expect(JSON.stringify([copy[name], copy.after])).toBe(`[{"${name}":1},2]`);
    },
  );
});

describe('contents', () => {
  test.each([
    ['a buffer', Buffer.from('a'), 'isBuffer'],
    ['a Node stream', Readable.from([]), 'isStream'],
    ['a streamx stream', streamx.Readable.from([]), 'isStream'],
    ['a readable-stream stream', readableStream.Readable.from([]), 'isStream'],
    ['null', null, 'isNull'],
  ])('may be %s', (_, contents, kind) => {
    const file = new File({ contents });
    expect(file.contents).toBe(contents);
    expect(['isBuffer', 'isStream', 'isNull'].filter((question) => file[question]())).toEqual([kind]);
  });

  test.each(['text', undefined, new Uint8Array(1), {}])('may not be %o', (contents) => {
    expect(() => (new File().contents = contents)).toThrow('can only be a Buffer, a Stream, or null.');
  });

  test.each([
    ['isDirectory', statSync(import.meta.dirname)],
    ['isSymbolic', { isSymbolicLink: () => true }],
  ])('must be null for %s, which asks the stat', (question, stat) => {
    expect(new File({ stat })[question]()).toBe(true);
    expect(new File({ stat, contents: Buffer.from('') })[question]()).toBe(false);
    expect(new File({ stat: {} })[question]()).toBe(false);
    expect(new File()[question]()).toBe(false);
  });
});

test('isVinyl goes by the brand, and always gives a boolean', () => {
  for (const value of [new File(), new Original(), { _isVinyl: true }])
    expect(File.isVinyl(value)).toBe(true);
  for (const value of [undefined, null, 0, '', {}, { _isVinyl: 1 }]) expect(File.isVinyl(value)).toBe(false);
  expect(Original.isVinyl(new File())).toBe(true);
});

test("it has the original's statics, fields and prototype members", () => {
  const keysIn = (object) => {
    const keys = [];
    for (const key in object) keys.push(key);
    return keys.sort();
  };
  const options = { base: '/a', path: '/a/b', custom: 1 };
  expect(keysIn(File)).toEqual(keysIn(Original));
  expect(keysIn(new File(options))).toEqual(keysIn(new Original(options)));
  expect(JSON.stringify(new File(options))).toBe(JSON.stringify(new Original(options)));
  expect(new Set(Reflect.ownKeys(File.prototype))).toEqual(
    new Set([...Reflect.ownKeys(Original.prototype), 'inspect']),
  );
  for (const name of [...keysIn(new Original(options)), ...Object.getOwnPropertyNames(Original.prototype)]) {
    expect(File.isCustomProp(name), name).toBe(Original.isCustomProp(name));
  }
});

test('the accessors follow the fields that plugins write', () => {
  const fields = {
    _contents: Buffer.from('a'),
    _cwd: '/c',
    _base: '/b',
    _symlink: '/s',
    history: ['/b/./p'],
  };
  const { contents, cwd, base, symlink, path, relative } = Object.assign(new File(), fields);
  expect([contents, cwd, base, symlink, [path], relative]).toEqual([...Object.values(fields), 'p']);
});

describe('a subclass', () => {
  test('may be a class with properties that are never copied', () => {
    class Page extends File {
      _title = 'own';
      static isCustomProp(name) {
        return super.isCustomProp(name) && name !== '_title' && name !== 'title';
      }
    }
    const page = new Page({ title: 'given', other: 1 });
    page._title = 'changed';
    expect(page.clone()).toBeInstanceOf(Page);
    expect(page.clone()).toMatchObject({ _title: 'own', other: 1 });
    expect(page).not.toHaveProperty('title');
  });

  test.each([true, false])('may call File.apply, with its statics copied: %s', (copiesStatics) => {
    function Page(...args) {
      File.apply(this, args);
    }
    inherits(Page, File);
    if (copiesStatics) Object.assign(Page, File);
    const copy = new Page({ path: '/a', other: 1 }).clone();
    expect(copy).toBeInstanceOf(Page);
    expect([copy.path, copy.other]).toEqual(['/a', 1]);
  });
});

test.each([
  [{}, '<File >'],
  [{ base: '/a', path: '/a/b.js' }, '<File "b.js">'],
  [{ contents: Buffer.from('ab') }, '<File <Buffer 61 62>>'],
  [{ base: '/', path: '/a', contents: new PassThrough() }, '<File "a" <PassThroughStream>>'],
  [{ contents: new Stream() }, '<File <Stream>>'],
])('inspection prints what the original prints (%#)', (options, expected) => {
  const file = new File(options);
  expect([inspect(file), file.inspect(), inspect(new Original(options))]).toEqual(Array(3).fill(expected));
});
