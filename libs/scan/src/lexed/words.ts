/** A place where the text spells one of the words that decide a script's format. */
export interface HostWord {
  text: string;
  start: number;
  end: number;
  /** Where a dot stands before it. It makes the word a property, unless the dot ends a comment. */
  dot?: number;
}

const WORDS = /\b(?:require(?:js)?|define|module|exports|await|process|global|__dirname|__filename)\b/g;
const JOINS = /[$#]|[^\0-\x7f\s]/;

export function findWords(source: string): HostWord[] {
  const words: HostWord[] = [];
  for (let match = WORDS.exec(source); match; match = WORDS.exec(source)) {
    const { index: start, 0: text } = match;
    const end = start + text.length;
    if (JOINS.test(source.charAt(start - 1)) || JOINS.test(source.charAt(end))) continue;
    let before = start - 1;
    while (source.charCodeAt(before) <= 32) before--;
    const dotted = source[before] === '.' && source[before - 1] !== '.';
    if (!dotted || before < start - 1) words.push({ text, start, end, dot: dotted ? before : undefined });
  }
  return words;
}

export function mentionsOf(words: HostWord[]): string[] {
  const mentions: string[] = [];
  words.forEach(({ text }) => {
    if (!mentions.includes(text)) mentions.push(text);
  });
  return mentions;
}
