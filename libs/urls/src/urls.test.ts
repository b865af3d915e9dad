import { expect, test } from 'vitest';
import { allUrls, encodePath, findUrls, splitUrl } from './index.js';

test('finds URLs in url(), image-set() and @import, but not in comments or other strings', () => {
  const css = `@import "a.css";@import'b.css';/* url(no) */p{content:"url(no)";top:URL(/c.png),image-set("d.png" 2x)}`;
  expect(allUrls(css).map(({ url }) => url)).toEqual(['a.css', 'b.css', '/c.png', 'd.png']);
});

test('the local URLs are those that start at the stylesheet', () => {
  const value = 'url(a.png), url(/b.png), url(data:,c), url(#d), url(https://example.com/e.png)';
  expect(findUrls(value)).toEqual([{ url: 'a.png', start: 4, end: 9 }]);
});

test('a path survives the way to a URL and back', () => {
  expect(splitUrl(`${encodePath('a b/ü#?.png')}?v=1#x`)).toEqual({ path: 'a b/ü#?.png', suffix: '?v=1#x' });
});
