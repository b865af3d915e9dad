/**
 * - `head`: its parentheses are followed by a statement.
 * - `body`: a statement follows it.
 * - `prefix` and `infix`: an operand follows it. An `infix` never starts a statement.
 * - `loose` and `looseInfix`: the same, but it may be a plain name or a type too.
 */
export type KeywordRole = 'head' | 'body' | 'prefix' | 'infix' | 'loose' | 'looseInfix';

const WORDS: [KeywordRole, string][] = [
  ['head', 'if for while with switch catch'],
  ['body', 'do else try finally'],
  ['prefix', 'case default delete new return throw typeof'],
  ['infix', 'extends in instanceof'],
  [
    'loose',
    'abstract asserts async await class const enum export function import infer interface keyof let readonly unique var void yield',
  ],
  ['looseInfix', 'as implements is of satisfies'],
];

export interface Keyword {
  text: string;
  role: KeywordRole;
}

const BY_FIRST_LETTER: Keyword[][] = Array.from({ length: 128 }, () => []);
for (const [role, words] of WORDS) {
  for (const text of words.split(' ')) BY_FIRST_LETTER[text.charCodeAt(0)]?.push({ text, role });
}

/** The keyword that a span spells. Most words are none, so no string is made of them. */
export function keywordAt(source: string, start: number, end: number): Keyword | undefined {
  const keywords = BY_FIRST_LETTER[source.charCodeAt(start) & 127];
  if (!keywords) return undefined;
  for (let index = 0; index < keywords.length; index++) {
    const keyword = keywords[index];
    if (keyword?.text.length === end - start && source.startsWith(keyword.text, start)) return keyword;
  }
  return undefined;
}
