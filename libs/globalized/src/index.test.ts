import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { baseUrlCode, MODULE_START_END, REGISTRATION, REGISTRATION_END } from './index.js';

test('definitions from several files land in the one array of version 1', () => {
  const code = [1, 2].map((value) => REGISTRATION + value + REGISTRATION_END).join('');
  expect([...runInNewContext(`${code}__galvatron_v1`)]).toEqual([1, 2]);
});

test("the base's URL is worked out from the bundle's", () => {
  const code = `(function(base){return base${baseUrlCode('../', '"http://site/a/js/app.js"')}`;
  expect(runInNewContext(code, { URL })).toBe('http://site/a/');
});

test('the end of an ES module is known, also when minified, and a script that only mentions one is not', () => {
  expect('start();\nexport {$a_e0 as a};\n').toMatch(MODULE_START_END);
  expect('start();export{};\n//# sourceMappingURL=a.js.map\n').toMatch(MODULE_START_END);
  expect('push("export {a};");start({require:r});\n').not.toMatch(MODULE_START_END);
});
