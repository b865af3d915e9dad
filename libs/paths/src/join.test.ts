import { resolve } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinTo } from './join.js';

test('it gives what path.resolve gives', () => {
  const segments = fc.array(
    fc.constantFrom('.', '..', '...', '', 'a', 'a.js', '.a', 'a.', '@b', 'é', 'c\\d'),
    { maxLength: 5 },
  );
  fc.assert(
    fc.property(fc.constantFrom('/', '/a', '/a/b/c'), segments, (start, parts) => {
      const [folder, path] = [resolve(start), parts.join('/')];
      expect(joinTo(folder, path)).toBe(resolve(folder, path));
    }),
    { seed: 2016, numRuns: 3000 },
  );
});
