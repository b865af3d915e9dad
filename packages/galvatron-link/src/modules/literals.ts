import { literal, type Edit, type Script } from '@galvatron/core/bundle';
import { declaringScope, nodesAt, walk, type Scanner, type Tree } from '@galvatron/core/scan';
import { hasLineSeparator, lineSeparatorEdits } from '#libs/source-maps';
import { hideSeparators } from '../line-separators.js';

const NOT_ASCII = /[^\0-\x7f]/;
const REST_OF_LINE_FROM_NOT_ASCII = /[^\0-\x7f].*/g;

/** Other spellings for the few characters that rolldown would not pass on rightly. */
export function literalEdits({ file, text }: Script, scanner: Scanner): Edit[] {
  if (!mayHaveRawRegExp(text) && !hasLineSeparator(text)) return [];
  return scanner.withTree({ path: file.path, source: text, language: 'js' }, (tree) => {
    const escapes = lineSeparatorEdits(text, (offset) => nodesAt(tree.program, offset));
    return [...regExpEdits(tree), ...escapes, ...hideSeparators(text, escapes)];
  });
}

/**
 * rolldown escapes what is not ASCII in a regular expression too, and that changes its `source`. An escape in a string
 * changes nothing, so such an expression is made from a string.
 */
function regExpEdits({ program }: Tree): Edit[] {
  const edits: Edit[] = [];
  walk(program, (node, ancestors) => {
    if (node.type !== 'Literal' || !('regex' in node)) return;
    const { pattern, flags } = node.regex;
    if (!NOT_ASCII.test(pattern) || declaringScope('RegExp', ancestors)) return;
    const { start, end } = node;
    edits.push({ start, end, text: ` new RegExp(${literal(pattern)},${literal(flags)})` });
  });
  return edits;
}

/** Whether such a character stands between two slashes, on a line that is not a comment. */
function mayHaveRawRegExp(text: string): boolean {
  if (!NOT_ASCII.test(text)) return false;
  for (const { index, 0: rest } of text.matchAll(REST_OF_LINE_FROM_NOT_ASCII)) {
    const line = text.slice(text.lastIndexOf('\n', index) + 1, index) + rest;
    const between = line.slice(line.indexOf('/') + 1, line.lastIndexOf('/') + 1);
    if (NOT_ASCII.test(between) && !line.trimStart().startsWith('//')) return true;
  }
  return false;
}
