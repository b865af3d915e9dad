import { unescape } from '#libs/urls';

/** An escape of a letter or a hyphen. Ordinary sheets escape only digits, punctuation and the characters of icons. */
export const ESCAPED_LETTER = /\\(?:0{0,4}(?:[46][1-9a-f]|[57][\da]|2d)|[g-z-])/i;

const TOKENS = new RegExp(
  [
    String.raw`/\*[^]*?(?:\*/|$)`,
    String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?`,
    String.raw`url\((?!\s*["'])[^)\\]*(?:\\[^][^)\\]*)*`,
    String.raw`(?<name>@?(?:[\w-]+|\\[\da-f]{1,6}(?:\r\n|\s)?|\\.)+\(?)`,
  ].join('|'),
  'gi',
);
/** The names that styles acts on. `layer` also stands alone in an `@import`. */
const KEYWORD = /^(?:@(?:import|layer|namespace)|(?:url|(?:-webkit-)?image-set|layer|supports)\(|layer)$/i;
const BEFORE_CLASS_OR_ID = new Set(['.', '#']);

/** Writes `@imp\6f rt` and `u\72l(` in plain letters, which postcss needs. Spaces fill the rest, so that nothing moves. */
export function spellOutKeywords(text: string): string {
  if (!ESCAPED_LETTER.test(text)) return text;
  return text.replace(TOKENS, (token, name: string | undefined, offset: number) => {
    if (!name?.includes('\\') || BEFORE_CLASS_OR_ID.has(text.charAt(offset - 1))) return token;
    const plain = unescape(name);
    if (!KEYWORD.test(plain) || plain.startsWith('@') !== name.startsWith('@')) return token;
    const lineEnds = name.replace(/[^\n]/g, '');
    return (plain + lineEnds).padEnd(name.length);
  });
}
