import { project } from '#testing/project';
import fc from 'fast-check';
import picomatch from 'picomatch';
import { expect, test } from 'vitest';
import { matches, named } from '../testing/files.js';
import { testWithoutBacktracking } from './no-backtracking.js';
import { picomatchCompiler } from './picomatch-options.js';

const OPTIONS = [
  ...['bash', 'contains', 'keepQuotes', 'literalBrackets', 'noext', 'noextglob'].map((name) => ({
    [name]: true,
  })),
  ...['regex', 'strictBrackets', 'unescape'].map((name) => ({ [name]: true })),
  ...[{ flags: 'i' }, { flags: 'u' }, { maxLength: 100 }, { posix: false }, { prepend: 'a{0,2}' }],
];
const text = (...parts) =>
  fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 5 }).map((all) => all.join(''));

test('it matches what the engine matches', () => {
  const globs = text(
    ...['a', 'B', '.', '*', '?', '[ab]', '[!a]', '[ab]+', '[[:alpha:]]', '"*"', '\\d', '😀', '(a|b)?'],
    ...['!(a)', '!(*.b)', '@(a|ab)', '*(a|b)', '+(a*)', '?(b)', '(?!a)', '(?=b)', '(?<!a)', '(?<=ab)'],
  );
  const names = fc.array(text('a', 'a', 'b', 'B', '.', '1', '*', '😀'), { minLength: 10, maxLength: 10 });
  let found = 0;
  const agrees = (glob, options, all) => {
    const expression = picomatch.makeRe(glob, { ...options, fastpaths: false });
    const expected = all.filter((name) => expression.test(name));
    found += expected.length;
    expect(all.filter(testWithoutBacktracking(expression))).toEqual(expected);
  };
  fc.assert(fc.property(globs, fc.constantFrom(...OPTIONS), names, agrees), { seed: 17, numRuns: 1000 });
  expect(found).toBeGreaterThan(300);
});

test.for([{ noext: false }, ...OPTIONS])('with %j, a glob with many stars finishes', async (options) => {
  const long = 'a'.repeat(200);
  const cwd = project(named(long, `${long}b`));
  expect(await matches(cwd, '*a*a*a*a*a*a*a*a*a*b', options)).toEqual([`${long}b`]);
});

test('an expression that refers back to a group is refused', () => {
  expect(() => testWithoutBacktracking(/(a)\1/)).toThrow('it refers back to a group');
});

test('an option with its default value does not bring in picomatch', () => {
  expect(picomatchCompiler({ noext: false, bash: false, posix: true, flags: '' })).toBeUndefined();
});
