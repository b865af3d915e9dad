import type { Span, Tag } from '../read/tag.js';

export interface Edit extends Span {
  text: string;
}

export function applyEdits(text: string, edits: Edit[]): string {
  let result = '';
  let done = 0;
  for (const { start, end, text: replacement } of edits.toSorted(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    result += text.slice(done, Math.max(done, start)) + replacement;
    done = Math.max(done, end);
  }
  return result + text.slice(done);
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** The line break and the indentation before a position. Empty if something else is before it on its line. */
export function lineStartBefore(text: string, position: number): string {
  let start = position;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  if (text[start - 1] !== '\n') return '';
  return text.slice(start - (text[start - 2] === '\r' ? 2 : 1), position);
}

/** Takes out an element, and its line if it has one to itself. */
export function removal(text: string, { start, end: tagEnd, endTag }: Tag): Edit {
  const end = endTag?.end ?? tagEnd;
  const endsLine = text[end] === '\n' || text[end] === '\r';
  return { start: start - (endsLine ? lineStartBefore(text, start).length : 0), end, text: '' };
}
