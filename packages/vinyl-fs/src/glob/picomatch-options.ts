import type { PatternSettings } from '@galvatron/core';
import { library } from '#libs/lazy';
import { testWithoutBacktracking } from './no-backtracking.js';

const ESCAPE_OR_BRACE = /(\\.)|[{}]/g;
const ESCAPE_GROUP_OR_BAR = /(\\.|\(.*\))|\|/g;

/** The options of picomatch that change what one name matches, each with the value that changes nothing. */
const DEFAULTS = {
  bash: false,
  contains: false,
  flags: '',
  keepQuotes: false,
  literalBrackets: undefined,
  maxLength: undefined,
  noext: false,
  noextglob: false,
  posix: true,
  prepend: '',
  regex: undefined,
  strictBrackets: false,
  unescape: false,
};

/** vinyl-fs passes its options on to picomatch. So if one of these is in use, picomatch reads the names here too. */
export function picomatchCompiler(options: object): PatternSettings['compileName'] {
  if (Object.entries(DEFAULTS).every(([name, usual]) => (Reflect.get(options, name) ?? usual) === usual))
    return undefined;

  // `posix` makes `[!a]` a negated class. Braces and a leading `!` have been dealt with by now.
  const handled = { nobrace: true, nonegate: true, fastpaths: false, windows: false };
  const settings = { posix: true, ...options, ...handled };
  return (pattern) => {
    // picomatch would hand braces, and bars outside a group, to the RegExp as they are.
    const plain = pattern
      .replace(ESCAPE_OR_BRACE, escapeUnlessKept)
      .replace(ESCAPE_GROUP_OR_BAR, escapeUnlessKept);
    return testWithoutBacktracking(library('picomatch').makeRe(plain, settings));
  };
}

function escapeUnlessKept(mark: string, kept?: string): string {
  return kept ?? `\\${mark}`;
}
