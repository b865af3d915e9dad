import { expect, test } from 'vitest';
import { findUrls, splitUrl, unescape } from './index.js';

test('only a URL that may name a file is found', () => {
  expect(findUrls('url(a.png)').map(({ url }) => url)).toEqual(['a.png']);
  for (const value of ['url(#mask)', 'url("data:image/png,a")', '1px solid red'])
    expect(findUrls(value)).toEqual([]);
});

test('escapes are read, and other text stays as it is', () => {
  expect(unescape('\\61 \\(b.png')).toBe('a(b.png');
  expect(unescape('a 61.png')).toBe('a 61.png');
  expect(splitUrl('caf%C3%A9.png').path).toBe('café.png');
  expect(splitUrl('100%.png').path).toBe('100%.png');
});
