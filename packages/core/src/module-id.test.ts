import { expect, test } from 'vitest';
import { formatModuleId, packageOfId } from './module-id.js';

// Bundles from different releases find each other by these exact spellings.
test.for([
  ['src/a.js', undefined, 'src/a.js'],
  ['./a@1/b.js', undefined, 'a@1/b.js'],
  ['p@1.0.0/a.js', { name: 'p', version: '1.0.0' }, 'a.js'],
  ['@s/p@/lib/a.js', { name: '@s/p' }, 'lib/a.js'],
  ['p@1.0.0(x/node_modules/p)/a.js', { name: 'p', version: '1.0.0', copy: 'x/node_modules/p' }, 'a.js'],
])('%s is the id of a file in %j, and names that package', ([id, owner, path]) => {
  expect(formatModuleId(owner, path)).toBe(id);
  expect(packageOfId(id)).toEqual(owner);
});
