import type { AtRule, ChildNode, Container, Root } from 'postcss';
import type { Ask } from './lightning.js';
import { FILLER, readAnswer, replaceChildren, VENDOR_PREFIX } from './nodes.js';

/** A range, as in `(width >= 600px)`, or a resolution, which Safari once knew by another name. */
const NEWER_QUERY = /[<>=]|resolution/i;
const KEYFRAMES_PROBE = '@keyframes a{to{top:0}}';

/** Rewrites the conditions of `@media` and `@supports`, and adds `@keyframes` with a prefix. */
export function lowerAtRules(root: Root, ask: Ask): void {
  const parents = new Set<Container>();
  const prefixed = new Set<string>();
  root.walkAtRules((rule) => {
    const name = rule.name.toLowerCase();
    if (name === 'media') rule.params = lowerMedia(rule.params, ask);
    else if (name === 'supports') rule.params = lowerSupports(rule.params, ask);
    else if (name === 'keyframes') parents.add(rule.parent as Container);
    else if (name.endsWith('-keyframes')) prefixed.add(`${name} ${rule.params}`);
  });

  const answer = parents.size > 0 ? ask(KEYFRAMES_PROBE) : undefined;
  if (!answer || answer.lowered === answer.plain) return;
  const names = (readAnswer(answer.lowered, root) as AtRule[]).map(({ name }) => name);
  const withCopies = (node: ChildNode): ChildNode[] => {
    if (node.type !== 'atrule' || node.name.toLowerCase() !== 'keyframes') return [node];
    const missing = names.filter((name) => name !== 'keyframes' && !prefixed.has(`${name} ${node.params}`));
    return [...missing.map((name) => node.clone({ name })), node];
  };
  for (const parent of parents) replaceChildren(parent, withCopies);
}

export function lowerMedia(query: string, ask: Ask): string {
  return (NEWER_QUERY.test(query) && conditionFor('@media', query, ask)) || query;
}

/** A test that names a prefix tells browsers apart, and must stay as it is. In an `@import`, a test is `isBare`. */
export function lowerSupports(test: string, ask: Ask, isBare = false): string {
  if (VENDOR_PREFIX.test(test)) return test;
  const lowered = conditionFor('@supports', isBare ? `(${test})` : test, ask);
  return lowered && VENDOR_PREFIX.test(lowered) ? lowered : test;
}

function conditionFor(keyword: string, condition: string, ask: Ask): string | undefined {
  const block = `{a${FILLER}}`;
  const { plain, lowered } = ask(`${keyword} ${condition}${block}`) ?? {};
  const isRewritten = lowered !== plain && lowered?.startsWith(keyword) && lowered.endsWith(block);
  return isRewritten ? lowered?.slice(keyword.length, -block.length).trim() : undefined;
}
