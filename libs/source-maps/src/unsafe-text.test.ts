import { expect, test } from 'vitest';
import { commentUrl, lineSeparatorEdits } from './index.js';

test('a name that could end the comment is encoded, and a plain one is not', () => {
  expect(commentUrl('a */b.map')).toBe('a%20%2A/b.map');
  expect(commentUrl('../maps/app-1.js.map')).toBe('../maps/app-1.js.map');
});

test('a line separator is rewritten, and its escape is not', () => {
  const inString = () => [{ type: 'Literal' }];
  expect(lineSeparatorEdits('"\u2028"', inString)).toEqual([{ start: 1, end: 2, text: '\\u2028' }]);
  expect(lineSeparatorEdits('"\\u2028"', inString)).toEqual([]);
});
