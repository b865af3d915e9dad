import { compiles, type LocalExport, type Scan, type Span } from '@galvatron/core/scan';

const WORD = /[\w$\x80-\uffff]/;
const WORDS = /(?:[\w$]|[^\0-\x7f\s])+/g;
const ONLY_GAP = /^(?:[\s;]|\/\/.*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/)*$/;
const LONGEST_GAP = 10_000;
/** Past this many names, one pass over all the words beats a search for each name. */
const FEW_NAMES = 64;

/** What follows a name that is only read from or called. */
const USED = /\s*[.([]/y;
/** What follows a target, or the pattern that it ends. A comment could hide any of it. */
const ASSIGNED =
  /[\s)\]}]*(?:(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=(?![=>])|\+\+|--|\/[*/]|(?:of|in)\b)/y;
const LISTED = /[\s)\]}]*,/y;
const DECLARED = /(?:\b(?:var|let|const|class|function)[ \t]+|[^.]\.)$/;

/**
 * Whether any of these exports might be assigned other than by its declaration. A no saves parsing
 * the file. The bare text clears most uses, and V8 judges the rest: strict code may not assign to `eval`.
 */
export function mayReassign(scan: Scan, exports: LocalExport[]): boolean {
  return mayAssign(
    scan,
    exports.filter(isVariable).map(({ local }) => local ?? ''),
  );
}

/** The same question, of any names. */
export function mayAssign(scan: Scan, names: string[]): boolean {
  if (names.length === 0) return false;
  const swaps = placesOf(withoutFinalStatement(scan), names, endOfOpeningStatements(scan))
    .filter((place) => mayBeTarget(scan.source, place))
    .map((place) => ({ ...place, text: 'eval' }));
  return (
    swaps.length > 0 && !compiles(scan, { before: '(async function(){"use strict";', after: '})', swaps })
  );
}

export function isVariable({ local, declared }: LocalExport): boolean {
  return local !== null && declared !== 'const';
}

/** A closing `export { a, b }` would make each of its names a suspect. */
function withoutFinalStatement({ source, module }: Scan): string {
  const last = module?.text.at(-1);
  const isFinal = last?.role === 'statement' && !WORD.test(source.slice(last.end));
  return isFinal ? source.slice(0, last.start) : source;
}

/** So would the lists of the imports at the top. */
function endOfOpeningStatements({ source, module }: Scan): number {
  let reached = 0;
  for (const { role, start, end } of module?.text ?? []) {
    const isNear = start >= reached && start - reached < LONGEST_GAP;
    if (role !== 'statement' || !isNear || !ONLY_GAP.test(source.slice(reached, start))) break;
    reached = end;
  }
  return reached;
}

function placesOf(source: string, names: string[], from: number): Span[] {
  const places: Span[] = [];
  if (names.length > FEW_NAMES) {
    const wanted = new Set(names);
    for (const { 0: word, index } of source.matchAll(WORDS)) {
      if (index >= from && wanted.has(word)) places.push({ start: index, end: index + word.length });
    }
    return places;
  }
  for (const name of names) {
    for (
      let start = source.indexOf(name, from);
      start !== -1;
      start = source.indexOf(name, start + name.length)
    ) {
      const end = start + name.length;
      if (!joins(source.charAt(start - 1)) && !joins(source.charAt(end))) places.push({ start, end });
    }
  }
  return places;
}

function joins(character: string): boolean {
  return WORD.test(character) && character.trim() !== '';
}

function mayBeTarget(source: string, { start, end }: Span): boolean {
  USED.lastIndex = end;
  ASSIGNED.lastIndex = end;
  LISTED.lastIndex = end;
  if (USED.test(source) || DECLARED.test(source.slice(Math.max(0, start - 16), start))) return false;
  if (ASSIGNED.test(source)) return true;

  let before = start - 1;
  while (source[before] === '(' || source[before] === ' ' || source[before] === '\t') before--;
  const previous = source.charAt(before);
  // A line break or a slash may end a comment, which may hide `++` or the start of a pattern.
  const isHidden = previous === '/' || previous.trim() === '';
  const isStepped = (previous === '+' || previous === '-') && source[before - 1] === previous;
  return isHidden || isStepped || ('[{,:.'.includes(previous) && LISTED.test(source));
}
