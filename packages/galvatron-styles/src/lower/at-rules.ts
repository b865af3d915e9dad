import type { ChildNode, Container, Root } from 'postcss';
import type { LowerPiece } from './lightning.js';
import { FILLER, parsePiece, replaceChildren, VENDOR_PREFIX } from './nodes.js';

/** A range, as in `(width >= 600px)`, or a resolution, which Safari once knew by another name. */
const NEWER_QUERY = /[<>=]|resolution/i;
const KEYFRAMES_PROBE = '@keyframes a{to{top:0}}';

/** Rewrites the conditions of `@media` and `@supports`, and adds `@keyframes` with a prefix. */
export function lowerAtRules(root: Root, lowerPiece: LowerPiece): void {
  const parents = new Set<Container>();
  const prefixed = new Set<string>();
  root.walkAtRules((rule) => {
    const name = rule.name.toLowerCase();
    if (name === 'media') rule.params = lowerMedia(rule.params, lowerPiece);
    else if (name === 'supports') rule.params = lowerSupports(rule.params, lowerPiece);
    else if (name === 'keyframes') parents.add(rule.parent ?? root);
    else if (name.endsWith('-keyframes')) prefixed.add(`${name} ${rule.params}`);
  });

  const piece = parents.size > 0 ? lowerPiece(KEYFRAMES_PROBE) : undefined;
  if (!piece || piece.lowered === piece.plain) return;
  const names = parsePiece(piece.lowered, root).flatMap((node) => (node.type === 'atrule' ? node.name : []));
  const withCopies = (node: ChildNode): ChildNode[] => {
    if (node.type !== 'atrule' || node.name.toLowerCase() !== 'keyframes') return [node];
    const missing = names.filter((name) => name !== 'keyframes' && !prefixed.has(`${name} ${node.params}`));
    return [...missing.map((name) => node.clone({ name })), node];
  };
  for (const parent of parents) replaceChildren(parent, withCopies);
}

export function lowerMedia(query: string, lowerPiece: LowerPiece): string {
  return (NEWER_QUERY.test(query) && conditionFor('@media', query, lowerPiece)) || query;
}

/** A test that names a prefix tells browsers apart, and must stay as it is. In an `@import`, a test is `isBare`. */
export function lowerSupports(test: string, lowerPiece: LowerPiece, isBare = false): string {
  if (VENDOR_PREFIX.test(test)) return test;
  const lowered = conditionFor('@supports', isBare ? `(${test})` : test, lowerPiece);
  return lowered && VENDOR_PREFIX.test(lowered) ? lowered : test;
}

function conditionFor(keyword: string, condition: string, lowerPiece: LowerPiece): string | undefined {
  const block = `{a${FILLER}}`;
  const { plain, lowered } = lowerPiece(`${keyword} ${condition}${block}`) ?? {};
  const isRewritten = lowered !== plain && lowered?.startsWith(keyword) && lowered.endsWith(block);
  return isRewritten ? lowered?.slice(keyword.length, -block.length).trim() : undefined;
}
