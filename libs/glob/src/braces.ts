import type { PatternSettings } from './options.js';
import { maskEscapes } from './slashes.js';

const MAX_PATTERNS = 10_000;
const MAX_DEPTH = 100;
/** minimatch stops expanding at this size, and does not say so. */
const MAX_CHARACTERS = 4_000_000;
const ESCAPE_OR_INNERMOST_LIST = /\\.|\{((?:\\.|[^{}\\])*)\}/g;
const ESCAPE_OR_COMMA = /\\.|,/g;

/**
 * Every pattern that the lists (`{a,b}`) and ranges (`{1..9}`) in `pattern` stand for, in the written order.
 * The pattern itself comes last, as it may be the very name of a file.
 */
export function expandBraces(pattern: string, settings: PatternSettings): string[] {
  if (settings.nobrace || !pattern.includes('{')) return [pattern];
  checkDepth(pattern);

  // Like a shell, minimatch would unescape a backslash, and take `${a,b}` for a variable. No name holds a NUL.
  const masked = pattern.replaceAll('\\\\', '\0b').replaceAll('$', '\0d');
  const expanded = settings.minimatch().braceExpand(masked, { braceExpandMax: MAX_PATTERNS + 1 });
  const characters = expanded.reduce((sum, text) => sum + text.length, masked.length);
  if (expanded.length > MAX_PATTERNS || characters > MAX_CHARACTERS) {
    const grouped = settings.acceptsLargeBraces ? listsAsGroups(pattern) : pattern;
    if (grouped !== pattern) return expandBraces(grouped, settings);
    throw tooMany(
      expanded.length > MAX_PATTERNS ? `${MAX_PATTERNS} patterns` : `${MAX_CHARACTERS} characters`,
    );
  }

  const patterns = expanded.map((text) => text.replaceAll('\0b', '\\\\').replaceAll('\0d', '$'));
  return [...new Set([...patterns, pattern])];
}

/** `{a,b}` becomes `@(a|b)`, from the innermost list outwards. A list that holds a range stays as it is. */
function listsAsGroups(pattern: string): string {
  const grouped = pattern.replace(ESCAPE_OR_INNERMOST_LIST, (whole, list?: string) => {
    const choices = list?.replace(ESCAPE_OR_COMMA, (mark) => (mark === ',' ? '|' : mark));
    return choices === list ? whole : `@(${choices})`;
  });
  return grouped === pattern ? pattern : listsAsGroups(grouped);
}

function checkDepth(pattern: string): void {
  let depth = 0;
  for (const character of maskEscapes(pattern)) {
    if (character === '{') depth++;
    else if (character === '}' && depth > 0) depth--;
    if (depth > MAX_DEPTH) throw new RangeError(`its braces nest more than ${MAX_DEPTH} deep`);
  }
}

function tooMany(limit: string): RangeError {
  return new RangeError(`its braces expand to more than ${limit}. Use a wildcard or a class such as [0-9]`);
}
