import { hasLookaround, lookaroundTest } from './lookarounds.js';
import type { GlobSyntaxOptions, PatternSettings } from './options.js';
import { unescape } from './slashes.js';
import { syntaxOffset, tokensOf, toShellSyntax } from './syntax.js';

export type NameTest = (name: string) => boolean;

/** minimatch matches one name at a time, so a slash inside a group is given to it as this character. */
export const INNER_SLASH = '\0';

const WITHIN_ONE_NAME: Record<string, string | undefined> = {
  '/': INNER_SLASH,
  '*': `*([!${INNER_SLASH}])`,
  '?': `[!${INNER_SLASH}]`,
};

/** macOS may hand back a name with its accents as separate characters. */
export function composed(name: string): string {
  return name.normalize();
}

export function literalTest(text: string, { nocase }: GlobSyntaxOptions): NameTest {
  const wanted = composed(nocase ? text.toLowerCase() : text);
  return nocase ? (name) => name.toLowerCase() === wanted : (name) => name === wanted;
}

/** Whether `*` and `**` match a name. A path outside its base starts with `..`, which they never match. */
export function isVisible(name: string, dot: boolean | undefined): boolean {
  return dot ? name !== '..' : !name.startsWith('.');
}

/** Brackets, parentheses and `+` are common in names, so they match as syntax and also as themselves. */
export function patternTest(pattern: string, settings: PatternSettings): NameTest {
  if (syntaxOffset(pattern) === -1) return literalTest(unescape(pattern), settings);
  if (pattern === '*') return (name) => isVisible(name, settings.dot);

  const { compileName } = settings;
  if (compileName && !pattern.includes('/')) {
    return anyOf([pattern, escape(pattern, '[]()')], (reading) => compileName(composed(reading)));
  }
  if (hasLookaround(pattern)) {
    const matches = lookaroundTest(pattern, (part) => patternTest(part, settings));
    const spellsDot = /^(?:\(\?[^()]*\))*\./.test(pattern);
    return (name) => (spellsDot || isVisible(name, settings.dot)) && matches(name);
  }

  const syntax = settings.nobracket ? escape(pattern, '[]') : pattern;
  const readings = [settings.noext ? syntax : toShellSyntax(syntax), syntax, escape(pattern, '[]()')];
  return anyOf(readings, (reading) => libraryTest(reading, settings));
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
  const { dot, nocase, noext } = settings;
  const oneName = pattern.includes('/')
    ? tokensOf(pattern)
        .map((token) => WITHIN_ONE_NAME[token] ?? token)
        .join('')
    : pattern;
  // Braces, globstars and a leading `!` have been dealt with by now.
  const handled = { nobrace: true, noglobstar: true, nonegate: true, nocomment: true, platform: 'linux' };
  const { Minimatch } = settings.minimatch();
  const matcher = new Minimatch(composed(oneName), { dot, nocase, noext, ...handled }).set[0]?.[0];
  if (typeof matcher === 'string') return literalTest(matcher, settings);
  return (name) => (matcher as Pick<RegExp, 'test'>).test(name);
}
