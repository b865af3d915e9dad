import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { baseUrlCode, REGISTRATION, REGISTRATION_END } from './index.js';

test('definitions from several files land in the one array of version 1', () => {
  const code = [1, 2].map((value) => REGISTRATION + value + REGISTRATION_END).join('');
  expect([...runInNewContext(`${code}__galvatron_v1`)]).toEqual([1, 2]);
});

test("the base's URL is worked out from the bundle's", () => {
  const code = `(function(base){return base${baseUrlCode('../', '"http://site/a/js/app.js"')}`;
  expect(runInNewContext(code, { URL })).toBe('http://site/a/');
});
