import type { AtRule, ChildNode, Node, Rule } from 'postcss';
import { library } from '#libs/lazy';

/** The block of a rule in a piece for lightningcss. A custom property is the one thing that lightningcss never touches. */
export const FILLER = '{--q:0}';

export const VENDOR_PREFIX = /(?<![\w-])-(?:webkit|moz|ms|o)-/i;
const KEYFRAMES = /^(?:-\w+-)?keyframes$/i;

/** The rules of a lowered piece, as if they stood at the place of `original` in its sheet. */
export function parsePiece(css: string, original: Node): ChildNode[] {
  const root = library('postcss').parse(css, { map: { prev: false } });
  root.walk((node) => {
    node.source = original.source;
  });
  return [...root.nodes];
}

/** A block that only a browser applies which fails one of the tests. */
export function unlessSupported(tests: string[], nodes: ChildNode[], original: Node): AtRule {
  const params = `not ${tests.length > 1 ? `(${tests.join(' and ')})` : tests[0]}`;
  return library('postcss').atRule({ name: 'supports', params, source: original.source }).append(nodes);
}

export const isKeyframes = (node: ChildNode): boolean => node.type === 'atrule' && KEYFRAMES.test(node.name);

/**
 * Puts what `replace` gives in the place of each child. postcss's own `replaceWith` searches the list each time,
 * which takes minutes on a large sheet.
 */
export function replaceChildren(
  parent: { nodes?: ChildNode[] },
  replace: (child: ChildNode) => ChildNode[],
): void {
  parent.nodes &&= parent.nodes.flatMap(replace);
  for (const child of parent.nodes ?? []) child.parent = parent as ChildNode['parent'];
}

/** A copy of a rule or an at-rule, with other children. */
export function withChildren<Block extends AtRule | Rule>(block: Block, nodes: ChildNode[]): Block {
  const own = block.nodes;
  // `clone` would copy every child.
  block.nodes = [];
  const copy = block.clone() as Block;
  block.nodes = own;
  copy.nodes = nodes;
  replaceChildren(copy, (child) => [child]);
  return copy;
}
