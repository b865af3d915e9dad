import { maskEscapes } from './slashes.js';

// The brace libraries cut a large expansion short without a word, or have no bound. This refuses it.
const MAX_PATTERNS = 10_000;
const MAX_CHARACTERS = 4_000_000;
const MAX_DEPTH = 100;

const RANGE = /^(?:(-?\d{1,15})\.\.(-?\d{1,15})|([a-z]\.\.[a-z]|[A-Z]\.\.[A-Z]))(?:\.\.-?(\d{1,15}))?$/;

/** An open brace: its finished choices, and the spellings so far of the choice that is being read. */
interface Group {
  choices: string[];
  spellings: string[];
}

/** Every pattern that the lists (`{a,b}`) and ranges (`{1..9}`) in `pattern` stand for. */
export function expandBraces(pattern: string): string[] {
  const outer: Group[] = [];
  let group: Group = { choices: [], spellings: [''] };
  let from = 0;

  for (const index of punctuation(pattern)) {
    group.spellings = combine(group.spellings, [pattern.slice(from, index)]);
    from = index + 1;
    if (pattern[index] === '{') {
      if (outer.push(group) > MAX_DEPTH) throw new RangeError(`its braces nest more than ${MAX_DEPTH} deep`);
      group = { choices: [], spellings: [''] };
    } else if (pattern[index] === ',') {
      checkSize(group.choices.push(...group.spellings), lengthOf(group.choices));
      group.spellings = [''];
    } else {
      const choices = choicesOf(group);
      group = outer.pop() as Group;
      group.spellings = combine(group.spellings, choices);
    }
  }
  return combine(group.spellings, [pattern.slice(from)]);
}

/** The offsets of the braces that pair up, and of the commas directly inside them. */
function punctuation(pattern: string): number[] {
  const open: number[][] = [];
  const paired: number[][] = [];
  for (const { 0: mark, index } of maskEscapes(pattern).matchAll(/[{,}]/g)) {
    if (mark === '{') open.push([]);
    open.at(-1)?.push(index);
    if (mark === '}') paired.push(open.pop() ?? []);
  }
  return paired.flat().sort((a, b) => a - b);
}

function choicesOf({ choices, spellings }: Group): string[] {
  if (choices.length > 0) return [...choices, ...spellings];
  return (spellings.length === 1 && range(spellings[0] as string)) || spellings.map((text) => `{${text}}`);
}

function range(text: string): string[] | undefined {
  const match = RANGE.exec(text);
  if (!match) return undefined;
  const [, start = '', end = '', letters, stride] = match;
  const first = letters ? letters.charCodeAt(0) : Number(start);
  const last = letters ? letters.charCodeAt(3) : Number(end);
  const step = (Number(stride) || 1) * (last < first ? -1 : 1);
  const length = Math.floor((last - first) / step) + 1;
  checkSize(length, 0);

  const width = /^0\d/.test(start) || /^0\d/.test(end) ? Math.max(start.length, end.length) : 0;
  return Array.from({ length }, (_, index) => first + index * step).map((value) =>
    letters ? String.fromCharCode(value) : String(value).padStart(width, '0'),
  );
}

function combine(heads: string[], tails: string[]): string[] {
  checkSize(heads.length * tails.length, lengthOf(heads) * tails.length + lengthOf(tails) * heads.length);
  return heads.flatMap((head) => tails.map((tail) => head + tail));
}

function lengthOf(texts: string[]): number {
  return texts.reduce((sum, text) => sum + text.length, 0);
}

function checkSize(patterns: number, characters: number): void {
  if (patterns <= MAX_PATTERNS && characters <= MAX_CHARACTERS) return;
  const limit = patterns > MAX_PATTERNS ? `${MAX_PATTERNS} patterns` : `${MAX_CHARACTERS} characters`;
  throw new RangeError(`its braces expand to more than ${limit}. Use a wildcard or a class such as [0-9]`);
}
