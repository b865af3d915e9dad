import { replace, type Edit } from '@galvatron/core/bundle';
import type { ModuleScript } from './module-script.js';

const MAP_COMMENT = /\/[/*][#@][ \t]*sourceMappingURL=/g;
/** No string, template or block comment that is open here could be closed by the end of the file. */
const LAST_LINE = /(?<=^|\n)\/\/[^'"`*\n\r]*\s*$/y;

/** Turns a shebang into a comment, and drops source map comments, which would point at a map of other code. */
export function commentEdits(unit: ModuleScript): Edit[] {
  const { source } = unit.scan;
  const edits: Edit[] = source.startsWith('#!') ? [{ start: 0, end: 2, text: '//' }] : [];
  if (!source.includes('sourceMappingURL=')) return edits;

  const starts = Array.from(source.matchAll(MAP_COMMENT), (match) => match.index);
  const [first] = starts;
  if (first === undefined) return edits;
  LAST_LINE.lastIndex = first;
  if (LAST_LINE.test(source)) return [...edits, replace(source, first, source.length, '')];

  const stale = unit.withTree(({ comments }) => comments.filter(({ start }) => starts.includes(start)));
  return [...edits, ...stale.map(({ start, end }) => replace(source, start, end, ' '))];
}
