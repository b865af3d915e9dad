import { stylesError } from '../errors.js';

const MIB = 1024 * 1024;
const MAX_CHARACTERS = 64 * MIB;
/** Each takes up to a kilobyte while its sheet is parsed, however short it is. */
const MAX_STATEMENTS = 1_000_000;
/** The same goes for the words of one selector or value. */
const MAX_WORDS = 1_000_000;

const ENDS_WORD = new Set(Array.from(' \t\r\n\f,:()[]/\\"\'.#>+~@', (mark) => mark.charCodeAt(0)));
const [OPENING, CLOSING, SEMICOLON, SLASH, STAR] = Array.from('{};/*', (mark) => mark.charCodeAt(0));

/** Refuses a sheet whose tree would not fit in memory, before any of it is parsed. */
export function checkSize({ path, text }: { path: string; text: string }): void {
  const excess = text.length > Math.min(MAX_STATEMENTS, MAX_WORDS) ? excessOf(text) : undefined;
  if (excess === undefined) return;
  const reason = `This stylesheet has more than ${excess}, which is the limit. Split it into several files.`;
  throw stylesError('FILE_TOO_LARGE', reason, { file: path });
}

function excessOf(text: string): string | undefined {
  if (text.length > MAX_CHARACTERS) return `${MAX_CHARACTERS / MIB} MiB of text`;
  let statements = 0;
  let words = 0;
  let isOpen = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === OPENING || code === SEMICOLON || code === CLOSING) {
      if (isOpen || code === OPENING) statements++;
      isOpen = false;
      words = 0;
    } else if (code === SLASH && text.charCodeAt(index + 1) === STAR) statements++;
    else if (ENDS_WORD.has(code)) words++;
    else isOpen = true;
    if (statements > MAX_STATEMENTS) return `${MAX_STATEMENTS} rules, declarations and comments`;
    if (words > MAX_WORDS) return `${MAX_WORDS} words in one declaration or selector`;
  }
  return undefined;
}
