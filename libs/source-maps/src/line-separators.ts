// An engine ends a line at U+2028 and U+2029. gulp-concat and rolldown count only line feeds when they join source
// maps, so each of these characters would shift the lines of every later file.
import type { Node } from '@oxc-project/types';

/** With the backslashes before it, of which an odd number continue a string on the next line. */
const SEPARATOR = /(?<!\\)(\\*)([\u2028\u2029])/g;

export function hasLineSeparator(text: string): boolean {
  return text.includes('\u2028') || text.includes('\u2029');
}

/**
 * Edits that write each of them as an escape or as a line feed. A tagged template can see the difference, so it keeps
 * its own. `nodesAt` gives the nodes that hold an offset, from the root inwards.
 */
export function lineSeparatorEdits(
  source: string,
  nodesAt: (offset: number) => Node[],
): { start: number; end: number; text: string }[] {
  return [...source.matchAll(SEPARATOR)].flatMap(({ index, 1: backslashes = '', 2: separator = '' }) => {
    const start = index + backslashes.length;
    const [inner, parent, outer] = nodesAt(start).toReversed();
    const isInTemplate = inner?.type === 'TemplateElement';
    if (isInTemplate && outer?.type === 'TaggedTemplateExpression' && outer.quasi === parent) return [];
    const isValue = (isInTemplate || inner?.type === 'Literal') && backslashes.length % 2 === 0;
    return { start, end: start + 1, text: isValue ? `\\u${separator.charCodeAt(0).toString(16)}` : '\n' };
  });
}
