import { expect, test } from 'vitest';
import { lazyRequire, library } from './index.js';

test('a library is loaded only when it is first asked for', () => {
  const isLoaded = () => lazyRequire.resolve('convert-source-map') in lazyRequire.cache;
  expect(isLoaded()).toBe(false);
  expect(library('convert-source-map').removeComments('a')).toBe('a');
  expect(isLoaded()).toBe(true);
});
