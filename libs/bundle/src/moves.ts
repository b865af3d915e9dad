import { hasLineSeparator, type Move, type Place } from '#libs/source-maps';
import { inOrder, type Rewrite } from './edits.js';

const START: Place = { line: 0, column: 0 };

/** An engine also ends a line at U+2028 and U+2029, even inside a string. */
export function withLineFeeds(text: string): string {
  return hasLineSeparator(text) ? text.replace(/[\u2028\u2029]/g, '\n') : text;
}

/** Where a rewrite puts each part of the source that it keeps or replaces. */
export function movesOf(original: string, { head, edits }: Rewrite): Move[] {
  const source = withLineFeeds(original);
  const moves: Move[] = [];
  let offset = 0;
  let from = START;
  let to = placeAfter(START, withLineFeeds(head));

  function keepUpTo(end: number): void {
    if (end === offset) return;
    const kept = source.slice(offset, end);
    const start = from;
    from = placeAfter(from, kept);
    moves.push({ start, end: from, to });
    to = placeAfter(to, kept);
  }

  inOrder(edits).forEach(({ start, end, text }) => {
    keepUpTo(start);
    if (end > start && text !== '') moves.push({ start: from, end: from, to });
    from = placeAfter(from, source.slice(start, end));
    to = placeAfter(to, withLineFeeds(text));
    offset = end;
  });
  keepUpTo(source.length);
  return moves;
}

function placeAfter({ line, column }: Place, text: string): Place {
  let lines = 0;
  let lineStart = 0;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', lineStart)) {
    lines++;
    lineStart = at + 1;
  }
  return { line: line + lines, column: (lines === 0 ? column : 0) + text.length - lineStart };
}
