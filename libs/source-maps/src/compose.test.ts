import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { composeMaps } from './index.js';

test.for(['ignoreList', 'x_google_ignoreList'])('%s follows the sources that are left', (key) => {
  const earlier = { version: 3, sources: ['gone', 'own', 'vendor'], names: [], mappings: 'AAAA;ACAA;ACAA' };
  const lastTwoLines = { sources: ['between'], names: [], mappings: 'AACA;AACA' };
  const compose = (list) =>
    composeMaps(lastTwoLines, { ...earlier, [key]: list }, createRequire(import.meta.url));
  const composed = {
    ...earlier,
    sources: ['own', 'vendor'],
    sourcesContent: [null, null],
    mappings: 'AAAA;ACAA',
  };
  expect(compose([0, 2])).toEqual({ ...composed, ignoreList: [1] });
  expect(compose([0])).toEqual(composed);
});
