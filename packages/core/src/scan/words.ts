/** A place where the text spells one of the words that decide a script's format. */
export interface Word {
  text: string;
  start: number;
  end: number;
  /** Where a dot stands before it. It makes the word a property, unless the dot ends a comment. */
  dot?: number;
}

const WORDS = /\b(?:require(?:js)?|define|module|exports|await|process|global|__dirname|__filename)\b/g;
const JOINS = /[$#]|[^\0-\x7f\s]/;

export function findWords(source: string): Word[] {
  const words: Word[] = [];
  WORDS.lastIndex = 0;
  for (let match; (match = WORDS.exec(source));) {
    const start = match.index;
    const end = WORDS.lastIndex;
    if (JOINS.test(source.charAt(start - 1)) || JOINS.test(source.charAt(end))) continue;
    let before = start - 1;
    while (source.charCodeAt(before) <= 32) before--;
    const dotted = source[before] === '.' && source[before - 1] !== '.';
    if (dotted && before === start - 1) continue;
    words.push({ text: match[0], start, end, dot: dotted ? before : undefined });
  }
  return words;
}

export function mentionsOf(words: Word[]): string[] {
  const mentions: string[] = [];
  words.forEach(({ text }) => mentions.includes(text) || mentions.push(text));
  return mentions;
}

const TAG = /<[A-Za-z_$>/\s\x80-\uffff]/y;
const TAG_END = /<\s*\/|\/\s*>/;
const AFTER_OPERAND = /[\w$)\]'"<\x80-\uffff] *$/;
const AFTER_KEYWORD = /\b(?:return|yield|await|default|case|else|do|in|of|void|typeof|throw) *$/;

/** The offsets of each `<` that could open a JSX element, because no operand stands before it. */
export function findTags(source: string): number[] {
  const tags = findAll(source, '<', 0, TAG).filter((offset) => {
    const before = source.slice(Math.max(0, offset - 12), offset);
    return !AFTER_OPERAND.test(before) || AFTER_KEYWORD.test(before);
  });
  return tags.length > 0 && TAG_END.test(source) ? tags : [];
}

const EMPTY_EXPORT = /\bexport\s*(?:\/|\{\s*[}/])/y;

/** The offsets of what may be `export {}`. */
export function findEmptyExports(source: string): number[] {
  return findAll(source, 'xport', 1, EMPTY_EXPORT);
}

/** Searching for a rare piece of a sticky pattern, `lead` units into it, is many times faster than running it. */
function findAll(source: string, piece: string, lead: number, pattern: RegExp): number[] {
  const offsets: number[] = [];
  for (let at = source.indexOf(piece, lead); at !== -1; at = source.indexOf(piece, at + 1)) {
    pattern.lastIndex = at - lead;
    if (pattern.test(source)) offsets.push(at - lead);
  }
  return offsets;
}
