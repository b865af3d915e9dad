import type { Node } from '@oxc-project/types';

/** How deep syntax may nest. Each `+` of a long sum counts as a level. */
export const MAX_DEPTH = 4000;

export class TooDeep extends Error {}

/** `ancestors` runs from the root to the parent, and is reused. Returning false skips the node's children. */
export type Visitor = (node: Node, ancestors: readonly Node[]) => boolean | void;

export function walk(root: Node, enter: Visitor, leave?: Visitor): void {
  const ancestors: Node[] = [];
  visit(root);

  function visit(node: Node): void {
    if (enter(node, ancestors) === false) return;
    ancestors.push(node);
    if (ancestors.length > MAX_DEPTH) throw new TooDeep();
    for (const child of childrenOf(node)) visit(child);
    ancestors.pop();
    leave?.(node, ancestors);
  }
}

/** The nodes that hold an offset, from the root inwards. */
export function nodesAt(root: Node, offset: number): Node[] {
  const nodes: Node[] = [];
  for (let node: Node | undefined = root; node;) {
    nodes.push(node);
    node = childrenOf(node).find(({ start, end }) => start <= offset && offset < end);
  }
  return nodes;
}

function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node)) {
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) children.push(item);
    } else if (isNode(value)) {
      children.push(value);
    }
  }
  return children;
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}
