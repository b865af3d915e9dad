import { findAll } from './search.js';

/** A place where the text spells one of the words that decide a script's format. */
export interface Word {
  text: string;
  start: number;
  end: number;
  /** Where a dot stands before it. It makes the word a property, unless the dot ends a comment. */
  dot?: number;
}

const WORD = /\b(?:require(?:js)?|define|module|exports|await|process|global|__dirname|__filename)\b/y;
const WORDS = new RegExp(WORD, 'g');
/** For each word, a piece that starts with a rare letter, and how far into the word that is. */
const PIECES = Object.entries({ quire: 2, fine: 2, ule: 3, xports: 1, wait: 1, cess: 3, bal: 3, __: 0 });
/** From this length, a search for each piece beats one for all the words. */
const LONG = 3000;
const JOINS = /[$#]|[^\0-\x7f\s]/;

export function findWords(source: string): Word[] {
  const words: Word[] = [];
  const add = (start: number, text: string): void => {
    const end = start + text.length;
    if (JOINS.test(source.charAt(start - 1)) || JOINS.test(source.charAt(end))) return;
    let before = start - 1;
    while (source.charCodeAt(before) <= 32) before--;
    const dotted = source[before] === '.' && source[before - 1] !== '.';
    if (!dotted || before < start - 1) words.push({ text, start, end, dot: dotted ? before : undefined });
  };
  if (source.length < LONG) {
    for (let match = WORDS.exec(source); match; match = WORDS.exec(source)) add(match.index, match[0]);
    return words;
  }
  for (const [piece, lead] of PIECES) findAll(source, piece, lead, WORD, add);
  return words.sort((a, b) => a.start - b.start);
}

export function mentionsOf(words: Word[]): string[] {
  const mentions: string[] = [];
  words.forEach(({ text }) => {
    if (!mentions.includes(text)) mentions.push(text);
  });
  return mentions;
}
