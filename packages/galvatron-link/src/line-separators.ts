// A tagged template can see how U+2028 and U+2029 are written, so they must stay raw there. But rolldown would then
// shift the lines of its source map. So it gets a word in their place, and the chunk gets them back.
import type { Edit } from '@galvatron/core/bundle';

const WORD = '__galvatron_separator_';
const SEPARATOR = /[\u2028\u2029]/g;
const HIDDEN = new RegExp(`${WORD}(202[89])`, 'g');

/** Hides each separator that none of `edits` has rewritten. */
export function hideSeparators(text: string, edits: Edit[]): Edit[] {
  const rewritten = new Set(edits.map(({ start }) => start));
  return [...text.matchAll(SEPARATOR)]
    .filter(({ index }) => !rewritten.has(index))
    .map(({ index, 0: separator }) => ({
      start: index,
      end: index + 1,
      text: WORD + separator.charCodeAt(0).toString(16),
    }));
}

export function restoreSeparators(code: string): Edit[] {
  if (!code.includes(WORD)) return [];
  return Array.from(code.matchAll(HIDDEN), ({ index, 0: word, 1: digits = '' }) => ({
    start: index,
    end: index + word.length,
    text: String.fromCharCode(parseInt(digits, 16)),
  }));
}
