import { expect, test } from 'vitest';
import { errorsOf, messageOf } from './index.js';

test('an error names its package, its code and its place', () => {
  const error = errorsOf('mine')('NO', 'No.', { file: 'a.js', source: 'a\nb', offset: 2 });
  expect(error).toMatchObject({
    plugin: 'mine',
    code: 'NO',
    line: 2,
    message: expect.stringMatching(/^a\.js:2:1: No\./),
  });
});

test('anything that is thrown has a message', () => {
  expect([new TypeError('a'), 'b', undefined].map(messageOf)).toEqual(['a', 'b', 'undefined']);
});
