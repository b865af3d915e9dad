import { expect, test } from 'vitest';
import { targetsOf } from './index.js';

const targets = (exports) =>
  targetsOf({ path: '/p/package.json', folder: '/p', fields: { exports } }, '.', []);

test('a target that Node refuses comes after the others', () => {
  expect(targets(['./node_modules/a.js', './b.js'])).toEqual(['./b.js', './node_modules/a.js']);
  expect(targets(['./.build/a.js', './b.js'])).toEqual(['./.build/a.js', './b.js']);
});
