import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { wouldCrash } from './nesting.js';

const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const PARSE_LATER = `async (library, source) => { await 0; library.parseSync('a.js', source) }`;

test.for([
  ['a call that overflows the stack is a crash', PARSE_LATER, 100_000, true],
  ['a deep script that the library can hold is none', PARSE_LATER, 1500, false],
  ['an error that can be caught is none', `async () => { throw new Error('no') }`, 1500, false],
])('%s', ([, call, depth, expected]) => {
  expect(wouldCrash(createRequire(import.meta.url), ['oxc-parser', { call }], nested(depth), {})).toBe(
    expected,
  );
});
