import { relative, sep } from 'node:path';
import { project } from '#testing/project';
import fc from 'fast-check';
import * as library from 'minimatch';
import { expect, test } from 'vitest';
import { expandGlob, GlobProgress, parseGlob, parseGlobPattern, walkGlob, withGlobErrors } from './index.js';

const SETTINGS = { minimatch: () => library };

const matches = (glob, path, options) => {
  const settings = { ...SETTINGS, ...options };
  return expandGlob(glob, settings).some((pattern) =>
    parseGlobPattern(pattern, settings).afterPath(path).matches(false),
  );
};

test('a glob of shell syntax matches the paths that minimatch matches', () => {
  const joined = (...names) =>
    fc.array(fc.constantFrom(...names), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/'));
  const globs = joined('a', '*', '**', '?', 'a*', '.*', '[ab]', '[!a]', '{a,b}', '@(a|ab)', '+(a|b)');
  const paths = joined('a', 'b', 'ab', 'c', '.a');
  fc.assert(
    fc.property(globs, paths, fc.boolean(), (glob, path, dot) => {
      expect(matches(glob, path, { dot })).toBe(library.minimatch(path, glob, { dot }));
    }),
    { seed: 2016, numRuns: 3000 },
  );
});

test.for([
  ['(a|b).js', 'b.js', 'c.js'],
  ['(a|b)+.js', 'abba.js', '.js'],
  ['[ab]+.js', 'ba.js', 'bc.js'],
  ['@(a/b|c)/*', 'a/b/x', 'a/x'],
  ['[id].js', '[id].js', 'id.js'],
  ['(?!_)*.scss', 'a_.scss', '_a.scss'],
  ['*(?<!.min).js', 'min.js', 'a.min.js'],
  ['?*(?<=a)(?=b)*', 'cabc', 'cbac'],
  ['*.(js)', 'a.js', 'a.css'],
  ['*.((js)|(css))', 'a.css', 'a.ts'],
  ['f (1).@(js|css)', 'f (1).js', 'f (2).js'],
  ['"a*"?', 'a*b', 'abb'],
  ['!(_)*.scss', 'a_.scss', '_a.scss'],
  ['!(*.min).*', 'a.js', 'a.min.js'],
  ['!(a).@(js|ts)', 'ab.js', 'a.js'],
  ['!((a|b)).js', 'c.js', 'a.js'],
  ['@(s/**/a.js|b.js)', 's/a.js', 's/b.js'],
  ['@(.s/*|b)', '.s/a', '.s/.a'],
  ['!(s/t)/a.js', 's/u/a.js', 's/t/a.js'],
  ['@((?!a)*|aa).js', 'aa.js', 'ab.js'],
  ['+((?!b)?).js', 'aca.js', 'aba.js'],
  ['(?!(a|b))*', 'c', 'b'],
  ['(?!v/)**/*.js', 'vv/v/a.js', 'v/w/a.js'],
  ['(?!v/)**/*.js', 'w/a.js', 'w/.git/a.js'],
  ['(?!v/)*/**/!(_)*', 'w/a', 'w/x/_a'],
  ['**/(?<!v/)a.js', 'v/w/a.js', 'w/v/a.js'],
])('%s matches %s, and not %s', ([glob, wanted, unwanted]) => {
  expect([matches(glob, wanted), matches(glob, unwanted)]).toEqual([true, false]);
});

test.for([
  ['!(*.map)', '.htaccess', '.a.map'],
  ['[^a]*', '.b', 'a'],
  ['@(*/*)', '.git/a', '.git/.a'],
  ['(?!v/)**/*.js', '.git/a.js', 'w/.git/a.js'],
])('only with groupsMatchDot, %s matches %s, and still not %s', ([glob, wanted, unwanted]) => {
  const options = { groupsMatchDot: true };
  expect([matches(glob, wanted), matches(glob, wanted, options), matches(glob, unwanted, options)]).toEqual([
    false,
    true,
    false,
  ]);
});

test('a lookahead does not make a glob with many stars slow', () => {
  expect(matches(`(?!b)${'*a'.repeat(14)}b`, 'a'.repeat(60))).toBe(false);
});

test('nested lookaheads do not multiply the time', () => {
  expect(matches(`${'(?=*'.repeat(30)}b${')'.repeat(30)}*`, 'a'.repeat(60))).toBe(false);
});

test('a name with more groups than minimatch takes is refused as too large', () => {
  const glob = '@(a)'.repeat(257);
  const refused = () => withGlobErrors(glob, 'test', () => matches(glob, 'a'));
  expect(refused).toThrow(expect.objectContaining({ code: 'GLOB_TOO_LARGE' }));
  expect(matches('@(a)'.repeat(256), 'a'.repeat(256))).toBe(true);
});

test('lists that give too many patterns are refused, or read as groups for a caller that asks', () => {
  const glob = `${'{a,{b,c}}'.repeat(12)}{1..2}`;
  const refused = () => withGlobErrors(glob, 'test', () => matches(glob, 'a'));
  expect(refused).toThrow(expect.objectContaining({ code: 'GLOB_TOO_LARGE' }));

  const names = ['abcabcabcabc2', 'abcabcabcabc3', 'abcabcabcabd1'];
  expect(names.filter((name) => matches(glob, name, { acceptsLargeBraces: true }))).toEqual([names[0]]);
});

test('a walk gives matches level by level, and enters no folder that is excluded or cannot match', () => {
  const names = ['s/b.js', 's/a/z.js', 's/a.js', 's/skip/x.js', 'other/y.js'];
  const cwd = project(Object.fromEntries(names.map((name) => [name, ''])));
  const parse = (glob) => parseGlob(glob, { ...SETTINGS, cwd });
  const excluded = GlobProgress.union([parse('s/skip/**').wanted]);

  const entries = [...walkGlob({ ...parse('s*/**/*.js'), excluded, follows: () => true })];
  const found = entries.flatMap((match) => (match ? relative(cwd, match.path).replaceAll(sep, '/') : []));
  expect(found).toEqual(['s/a.js', 's/b.js', 's/a/z.js']);
  // Two entries at the top, four in `s`, and one in `s/a`.
  expect(entries).toHaveLength(7);
});
