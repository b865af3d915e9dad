import type { PatternSettings } from '@galvatron/core';
import { library } from '#libs/lazy';

/** The options of picomatch that change what one name matches, and that our own matcher does not have. */
const NAMES = [
  'bash',
  'contains',
  'flags',
  'keepQuotes',
  'literalBrackets',
  'maxLength',
  'noext',
  'noextglob',
  'posix',
  'prepend',
  'regex',
  'strictBrackets',
  'unescape',
];

/** vinyl-fs passes its options on to picomatch. So if one of these is given, picomatch matches the names here too. */
export function picomatchCompiler(options: object): PatternSettings['compileName'] {
  if (NAMES.every((name) => Reflect.get(options, name) === undefined)) return undefined;

  // `posix` makes `[!a]` a negated class. Braces and a leading `!` have been dealt with by now.
  const handled = { nobrace: true, nonegate: true, fastpaths: false, windows: false };
  const settings = { posix: true, ...options, ...handled };
  return (pattern) => {
    // picomatch would hand braces, and bars outside a group, to the RegExp as they are.
    const plain = pattern
      .replace(/(\\.)|[{}]/g, escapeUnlessKept)
      .replace(/(\\.|\(.*\))|\|/g, escapeUnlessKept);
    const expression = library('picomatch').makeRe(plain, settings);
    return (name) => name.search(expression) !== -1;
  };
}

function escapeUnlessKept(mark: string, kept?: string): string {
  return kept ?? `\\${mark}`;
}
