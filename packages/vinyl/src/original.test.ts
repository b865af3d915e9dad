import { statSync } from 'node:fs';
import { inspect } from 'node:util';
import File from '@galvatron/vinyl';
import fc from 'fast-check';
import Original from 'vinyl';
import { expect, test } from 'vitest';

const path = fc
  .array(fc.constantFrom('/', '/', '/a', '/a', 'a', 'b.js', '.', '..', '.c', 'd.e.f', '\\', ' ', 'é'), {
    maxLength: 6,
  })
  .map((pieces) => pieces.join(''));
const text = fc.oneof(
  { arbitrary: path, weight: 9 },
  { arbitrary: fc.constantFrom(null, undefined, 0, 1), weight: 1 },
);
const contents = fc.constantFrom(null, null, Buffer.from(''), Buffer.from('abc'), undefined, 'text');
const stat = fc.constantFrom(
  null,
  { mode: 1 },
  statSync(import.meta.dirname),
  statSync(import.meta.filename),
);
const custom = fc.jsonValue({ maxDepth: 2, stringUnit: fc.constantFrom('a', 'b') });
const options = fc.record(
  { cwd: text, base: text, path: text, history: fc.array(path, { maxLength: 3 }), contents, stat, custom },
  { requiredKeys: [] },
);

const pathNames = ['cwd', 'base', 'path', 'relative', 'dirname', 'basename', 'stem', 'extname', 'symlink'];
const operation = fc.oneof(
  { arbitrary: fc.tuple(fc.constantFrom(...pathNames), text), weight: 6 },
  fc.tuple(fc.constantFrom('_cwd', '_base'), path.filter(Boolean)),
  fc.tuple(fc.constant('contents'), contents),
  fc.tuple(fc.constant('stat'), stat),
  fc.tuple(fc.constant('custom'), custom),
  fc.tuple(
    fc.constant('clone'),
    fc.constantFrom(undefined, true, false, {}, { deep: true, contents: false }),
  ),
);

function attempt(action) {
  try {
    return action();
  } catch (error) {
    return { thrown: error.message };
  }
}

function observe(file) {
  const questions = ['isBuffer', 'isStream', 'isNull', 'isDirectory', 'isSymbolic'];
  return [
    JSON.stringify(file),
    attempt(() => inspect(file)),
    ...pathNames.map((name) => attempt(() => file[name])),
    ...questions.map((name) => file[name]()),
  ];
}

function replay(Class, options, operations) {
  let file = new Class(options);
  const log = [observe(file)];
  for (const [name, value] of operations) {
    if (name === 'clone') {
      // Keeping the target of a file that is not a link yet is an intended difference.
      file._symlink = null;
      const copy = file.clone(structuredClone(value));
      log.push(copy.contents === file.contents, copy.custom === file.custom, copy.stat === file.stat);
      file = copy;
    } else log.push(attempt(() => void (file[name] = value)));
    log.push(observe(file));
  }
  return log;
}

test('any sequence of operations gives what the original gives', () => {
  fc.assert(
    fc.property(options, fc.array(operation, { maxLength: 12 }), (options, operations) => {
      const expected = attempt(() => replay(Original, options, operations));
      expect(attempt(() => replay(File, options, operations))).toEqual(expected);
    }),
    { seed: 3, numRuns: 3000 },
  );
});
