const WORD = /[\w$\x80-\uffff]/;
const ASSIGNED = /[\s)]*(?:(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=(?![=>])|\+\+|--|\/[*/]|(?:of|in)\b)/y;
const STEPPED = /(?:\+\+|--|\*\/)[\s(]*$/;
const DECLARED = /(?:\b(?:var|let|const|class|function)[ \t]+|[^.]\.)$/;
const PATTERN_END = /[\]}]\s*(?:=(?![=>])|(?:of|in)\b|\/\*)/g;
const NOT_A_PATTERN =
  /(?:[\w$\]](?<!\b(?:return|else|do|yield|await|case|default|throw|of|in))|\b(?:var|let|const)[ \t]+)$/;
const STRING = /'[^'"`[\]{}]*'|"[^'"`[\]{}]*"/g;
/** How far back the start of a destructuring pattern is sought before it is taken as suspect. */
const REACH = 2000;

/**
 * Whether any of these top-level variables might be assigned other than by its declaration. It reads the bare
 * text, so it says yes too often, but a no saves parsing the file.
 */
export function mayReassign(source: string, names: string[]): boolean {
  if (names.length === 0) return false;
  const places = placesOf(source, names);
  let isListed = false;
  for (const [start, end] of places) {
    const before = source.slice(Math.max(0, start - 16), start);
    if (DECLARED.test(before)) continue;
    ASSIGNED.lastIndex = end;
    if (ASSIGNED.test(source) || STEPPED.test(before)) return true;
    isListed ||= /^\s*(?:[,\]})]|$)/.test(source.slice(end, end + 16));
  }
  return (
    isListed && patternsOf(source).some(([from, to]) => places.some(([start]) => from <= start && start < to))
  );
}

function placesOf(source: string, names: string[]): [start: number, end: number][] {
  const places: [number, number][] = [];
  if (names.length > 8) {
    const wanted = new Set(names);
    for (const { 0: word, index } of source.matchAll(/(?:[\w$]|[^\0-\x7f\s])+/g)) {
      if (wanted.has(word)) places.push([index, index + word.length]);
    }
    return places;
  }
  for (const name of names) {
    for (let start = source.indexOf(name); start !== -1; start = source.indexOf(name, start + name.length)) {
      const end = start + name.length;
      if (!WORD.test(source.charAt(start - 1)) && !WORD.test(source.charAt(end))) places.push([start, end]);
    }
  }
  return places;
}

/** The spans of what may be destructuring assignments, as opposed to `list[i] = …` and declarations. */
function patternsOf(source: string): [start: number, end: number][] {
  const patterns: [number, number][] = [];
  for (const { index: end } of source.matchAll(PATTERN_END)) {
    let start = end;
    for (let depth = 1; depth > 0 && start > 0 && end - start < REACH;) {
      const character = source[--start];
      if (character === ']' || character === '}') depth++;
      else if (character === '[' || character === '{') depth--;
    }
    // A bracket in a string would have misled the count.
    const span = source.slice(start, end);
    const isSure = span.length < REACH && !/=.*['"`/]/s.test(span) && !/['"`]/.test(span.replace(STRING, ''));
    if (!isSure) return [[0, source.length]];
    if (!NOT_A_PATTERN.test(source.slice(Math.max(0, start - 12), start))) patterns.push([start, end]);
  }
  return patterns;
}
