import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { copyData, isSameData, Memory } from './index.js';

/** Uses these keys, and gives those that were known. */
function build(memory, entries, keys, end = 'finish') {
  const own = memory.begin();
  const known = keys.filter((key) => own.get(key));
  for (const key of keys) own.set(key, true, 10);
  own[end](entries);
  return known;
}

test('what a build no longer uses is forgotten, and what other entries use is not', () => {
  const memory = new Memory();
  build(memory, ['/a'], ['one', 'two']);
  build(memory, ['/b'], ['three']);
  expect(build(memory, ['/a', '/c'], ['one'])).toEqual(['one']);
  expect(build(memory, ['/b'], ['one', 'two', 'three'])).toEqual(['one', 'three']);
});

test('a build that fails forgets nothing, and the next good one forgets what it left', () => {
  const memory = new Memory();
  build(memory, ['/a'], ['one', 'two']);
  build(memory, ['/a'], ['broken'], 'fail');
  expect(build(memory, ['/a'], ['one', 'two'])).toEqual(['one', 'two']);
  expect(memory.size).toBe(2);
});

test('an entry that was renamed takes its work with it', () => {
  const root = project({ 'old.js': '', 'new.js': '' });
  const memory = new Memory();
  build(memory, [join(root, 'old.js')], ['old', 'shared']);
  rmSync(join(root, 'old.js'));
  expect(build(memory, [join(root, 'new.js')], ['new', 'shared'])).toEqual(['shared']);
  expect(memory.size).toBe(2);
});

test('over the limit, builds that never ended go first, then the oldest, and never the latest', () => {
  const memory = new Memory(25);
  build(memory, ['/a'], ['a']);
  memory.begin().set('stopped', true, 10);
  build(memory, ['/b'], ['b']);
  expect(memory.begin().get('stopped')).toBeUndefined();
  build(memory, ['/c'], ['c']);
  expect(build(memory, ['/d'], ['a', 'b', 'c'])).toEqual(['b', 'c']);
  expect(memory.size).toBe(3);
});

test('data is the same exactly when its JSON is, and a copy shares no object', () => {
  const data = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)));
  fc.assert(
    fc.property(data, data, (a, b) => {
      expect(isSameData(a, copyData(a))).toBe(true);
      expect(isSameData(a, b)).toBe(JSON.stringify(a) === JSON.stringify(b));
    }),
    { seed: 18, numRuns: 500 },
  );
  const original = { list: [{ a: 1 }] };
  copyData(original).list[0].a = 2;
  expect(original).toEqual({ list: [{ a: 1 }] });
});
