import { relative, resolve, sep } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { posixRelative } from './layout.js';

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
