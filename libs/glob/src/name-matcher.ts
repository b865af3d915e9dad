import { fromGulpSyntax } from './gulp-syntax.js';
import type { GlobSyntaxOptions, PatternSettings } from './options.js';
import { pathTest } from './path-matcher.js';
import { unescape } from './slashes.js';
import { groupsOf, isVisible, startsWithGroup, syntaxOffset, tokensOf } from './syntax.js';

export type NameTest = (name: string) => boolean;

/** minimatch refuses more. */
const MAX_GROUPS = 256;
/** A negation, or a group that opens with `(?`. */
const NEEDS_ONE_READING = /!\(|\(\?/;

/** macOS may hand back a name with its accents as separate characters. */
export function composed(name: string): string {
  return name.normalize();
}

export function literalTest(text: string, { nocase }: GlobSyntaxOptions): NameTest {
  const wanted = composed(nocase ? text.toLowerCase() : text);
  return nocase ? (name) => name.toLowerCase() === wanted : (name) => name === wanted;
}

/** Brackets, parentheses and `+` are common in names, so they match as syntax and also as themselves. */
export function patternTest(pattern: string, settings: PatternSettings): NameTest {
  if (syntaxOffset(pattern) === -1 && !pattern.includes('/')) return literalTest(unescape(pattern), settings);
  if (pattern === '*') return (name) => isVisible(name, settings.dot);

  const asText = escape(pattern, '[]()');
  const { compileName } = settings;
  if (compileName) return anyOf([pattern, asText], (reading) => compileName(composed(reading)));

  const syntax = settings.nobracket ? escape(pattern, '[]') : pattern;
  const readings = [settings.noext ? escape(syntax, '()') : fromGulpSyntax(syntax, settings), asText];
  // This one matches `f (1).js` for `f (1).@(js|css)`. Around some groups it would let wrong names in.
  if (!settings.noext && !NEEDS_ONE_READING.test(syntax)) readings.push(syntax);
  const compile = (part: string, dot = settings.dot): NameTest => libraryTest(part, { ...settings, dot });
  return anyOf(readings, (reading) => {
    const dotAtStart = settings.groupsMatchDot === true && startsWithGroup(reading);
    return pathTest(reading, { ...settings, dotAtStart, compile });
  });
}

function anyOf(readings: string[], compile: (reading: string) => NameTest): NameTest {
  const tests = [...new Set(readings)].map(compile);
  return (name) => tests.some((test) => test(name));
}

function escape(pattern: string, characters: string): string {
  return pattern.replace(/\\?./gs, (text) =>
    text.length === 1 && characters.includes(text) ? `\\${text}` : text,
  );
}

function libraryTest(pattern: string, settings: PatternSettings): NameTest {
  if (groupsOf(tokensOf(pattern)).length > MAX_GROUPS)
    throw new RangeError(`one name in it has more than ${MAX_GROUPS} groups`);

  const { dot, nocase } = settings;
  // Braces, globstars and a leading `!` have been dealt with by now.
  const handled = { nobrace: true, noglobstar: true, nonegate: true, nocomment: true, platform: 'linux' };
  const { Minimatch } = settings.minimatch();
  const matcher = new Minimatch(composed(pattern), { dot, nocase, ...handled }).set[0]?.[0];
  if (typeof matcher === 'string') return literalTest(matcher, settings);
  return (name) => (matcher as Pick<RegExp, 'test'>).test(name);
}
