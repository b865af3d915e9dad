import { Stats, statSync } from 'node:fs';
import File from '@galvatron/vinyl';
import { describe, expect, test } from 'vitest';

const copyOf = (custom) => new File({ custom }).clone().custom;

test('a clone has the same paths, and a history of its own', () => {
  const file = new File({ cwd: '/', base: '/a', history: ['/a/old', '/a/b'], symlink: '/target' });
  const copy = file.clone();
  expect({ ...copy }).toEqual({ ...file });
  copy.path = '/a/c';
  expect(file.history).toEqual(['/a/old', '/a/b']);
});

test('a link whose target is not known yet can be cloned', () => {
  expect(new File({ stat: { isSymbolicLink: () => true } }).clone().isSymbolic()).toBe(true);
});

test.each([
  [undefined, { deep: true, copied: true }],
  [true, { deep: true, copied: true }],
  [false, { deep: false, copied: true }],
  [{}, { deep: false, copied: true }],
  [{ deep: true }, { deep: true, copied: true }],
  [{ contents: false }, { deep: false, copied: false }],
])('clone(%j) gives %j', (options, expected) => {
  const file = new File({ contents: Buffer.from('a'), custom: { a: [1] } });
  const copy = file.clone(Object.freeze(options));
  expect([copy.contents, copy.custom]).toEqual([file.contents, file.custom]);
  expect({ deep: copy.custom.a !== file.custom.a, copied: copy.contents !== file.contents }).toEqual(
    expected,
  );
});

describe('the stat', () => {
  test('is a Stats of its own', () => {
    const stat = statSync(import.meta.filename);
    const copy = new File({ stat }).clone().stat;
    expect(copy).toBeInstanceOf(Stats);
    expect(copy).not.toBe(stat);
    expect([copy.isFile(), copy.size, copy.mtime]).toEqual([true, stat.size, stat.mtime]);
  });

  test.each([true, false])('keeps a date that was assigned (enumerable: %s)', (enumerable) => {
    const stat = statSync(import.meta.filename);
    Object.defineProperty(stat, 'mtime', { value: new Date(5), enumerable });
    expect(new File({ stat }).clone().stat.mtime).toEqual(new Date(5));
  });
});

describe('a deep copy', () => {
  class Point {
    x = [1];
  }
  class Registry extends Map {}
  test.each([
    ['an array', Object.assign([1, { a: 2 }], { extra: 3 })],
    ['an instance', new Point()],
    ['an object with no prototype', Object.assign(Object.create(null), { a: 1 })],
    ['a symbol key', { [Symbol('key')]: {} }],
    ['a map', new Registry([[{}, [1]]])],
    ['a set', new Set([{}])],
    ['a date', new Date(5)],
    ['a regular expression', /a/gsuy],
    ['a buffer', Buffer.from('a')],
    ['a typed array', new Uint16Array([1, 2])],
    ['an array buffer', new Uint8Array([1]).buffer],
    ['a URL', new URL('file:///a')],
  ])('of %s is equal and separate', (_, value) => {
    expect(copyOf(value)).toStrictEqual(value);
    expect(copyOf(value)).not.toBe(value);
  });

  test('goes into maps and sets', () => {
    const inner = {};
    const [map, set] = copyOf([new Map([['key', inner]]), new Set([inner])]);
    expect(map.get('key')).not.toBe(inner);
    expect(set.has(map.get('key'))).toBe(true);
  });

  test('of an error keeps its class, message and fields', () => {
    const copy = copyOf(Object.assign(new TypeError('bad'), { line: 1 }));
    expect([copy instanceof TypeError, copy.message, copy.line]).toEqual([true, 'bad', 1]);
  });

  test('shares what cannot be copied', () => {
    for (const value of [() => {}, Promise.resolve(), new WeakMap()]) expect(copyOf(value)).toBe(value);
  });

  test('keeps cycles', () => {
    const tree = { children: [] };
    tree.children.push({ parent: tree });
    const copy = copyOf(tree);
    expect(copy.children[0].parent).toBe(copy);
  });

  test('of another file is a working file', () => {
    const inner = new File({ base: '/a', path: '/a/b', contents: Buffer.from('c') });
    expect(copyOf(inner).inspect()).toBe('<File "b" <Buffer 63>>');
  });
});
