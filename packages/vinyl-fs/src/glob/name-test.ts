import { library } from '../lazy-libraries.js';
import type { SyntaxOptions } from './options.js';
import { hasSyntax } from './parse.js';
import { unescape } from './slashes.js';

export type NameTest = (name: string) => boolean;

/** macOS may hand back a name with its accents as separate characters. */
export function composed(name: string): string {
  return name.normalize();
}

export function literalTest(text: string, { nocase }: SyntaxOptions): NameTest {
  const wanted = composed(nocase ? text.toLowerCase() : text);
  return nocase ? (name) => name.toLowerCase() === wanted : (name) => name === wanted;
}

/** Brackets and parentheses are common in names, so they match as syntax and also as themselves. */
export function patternTest(pattern: string, options: SyntaxOptions): NameTest {
  if (!hasSyntax(pattern)) return literalTest(unescape(pattern), options);
  if (pattern === '*') return (name) => options.dot || !name.startsWith('.');

  const asSyntax = toRegExp(pattern, options);
  const escaped = pattern.replace(/(\\.)|[[\]()]/g, escapeUnlessKept);
  if (escaped === pattern) return (name) => asSyntax.test(name);
  const asText = toRegExp(escaped, options);
  return (name) => asSyntax.test(name) || asText.test(name);
}

function toRegExp(pattern: string, options: SyntaxOptions): RegExp {
  // `posix` makes `[!a]` a negated class. Braces and a leading `!` have been dealt with by now.
  const settings = {
    posix: true,
    ...options,
    nobrace: true,
    nonegate: true,
    fastpaths: false,
    windows: false,
  };
  // picomatch would hand braces, and bars outside a group, to the RegExp as they are.
  const plain = pattern
    .replace(/(\\.)|[{}]/g, escapeUnlessKept)
    .replace(/(\\.|\(.*\))|\|/g, escapeUnlessKept);
  return library('picomatch').makeRe(composed(plain), settings);
}

function escapeUnlessKept(mark: string, kept?: string): string {
  return kept ?? `\\${mark}`;
}
