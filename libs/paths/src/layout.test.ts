import { relative, resolve, sep } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { placeOutsider, posixRelative } from './layout.js';

test('posixRelative gives what path.relative gives, with forward slashes', () => {
  const paths = fc
    .array(fc.constantFrom('a', 'ab', 'b'), { maxLength: 4 })
    .map((names) => resolve('/', ...names));
  fc.assert(
    fc.property(paths, paths, (folder, path) => {
      expect(posixRelative(folder, path)).toBe(relative(folder, path).replaceAll(sep, '/'));
    }),
    { seed: 2016, numRuns: 3000 },
  );
});

test.for([
  ['../../shared/a.png', '__/__/shared/a.png'],
  ['../../node_modules/p/a.png', 'node_modules/p/a.png'],
  ['../node_modules/p/taken.png', '__/node_modules/p/taken.png'],
  ['D:/art/a.png', '__/D/art/a.png'],
  ['//server/share/a.png', '__/server/share/a.png'],
])('%s is placed at %s', ([path, place]) => {
  expect(placeOutsider(path, new Set(['node_modules']), new Set(['node_modules/p/taken.png']))).toBe(place);
});
