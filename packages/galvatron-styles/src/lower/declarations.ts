import type { AtRule, ChildNode, Declaration, Root, Rule } from 'postcss';
import { fallbacksOf, HOST, type Fallbacks } from './fallbacks.js';
import type { LowerPiece } from './lightning.js';
import { isKeyframes, replaceChildren, unlessSupported, VENDOR_PREFIX, withChildren } from './nodes.js';

/** postcss keeps the `*` of `*zoom` with the spaces before the declaration. */
const HACK_MARK = /[^\s;]/;
const PSEUDO_ELEMENT_OR_END = /(?<!\\)(?:::|:(?:before|after|first-line|first-letter)\b)|$/i;

/** The declarations of an at-rule at the top, such as `@font-face`, are not properties, and are left alone. */
type DeclarationContext = 'top' | 'rule' | 'keyframes';

/** Adds the prefixes and older values that the target needs. */
export function lowerDeclarations(root: Root, lowerPiece: LowerPiece, canGuard: boolean): void {
  const lowerBlock = (block: Rule | AtRule, outer: DeclarationContext): ChildNode[] => {
    const isFrames = outer === 'keyframes' || isKeyframes(block);
    const place = isFrames ? 'keyframes' : block.type === 'rule' ? 'rule' : outer;
    lowerChildren(block, place);
    if (place === 'top') return [block];
    const find = (each: Declaration): Fallbacks | undefined =>
      isOldAlready(each) ? undefined : fallbacksOf(each, lowerPiece, canGuard);
    return withFallbacks(block, find, place === 'rule');
  };
  const lowerChildren = (parent: Root | Rule | AtRule, place: DeclarationContext): void =>
    replaceChildren(parent, (node) => ('nodes' in node && node.nodes ? lowerBlock(node, place) : [node]));
  lowerChildren(root, 'top');
}

function isOldAlready({ prop, value, raws }: Declaration): boolean {
  const isPrefixed = !prop.startsWith('--') && (prop.startsWith('-') || value.search(VENDOR_PREFIX) === 0);
  return isPrefixed || HACK_MARK.test(raws.before ?? '');
}

/** A guarded fallback needs a rule of its own. The block is cut there, so that later declarations still override it. */
function withFallbacks(
  block: Rule | AtRule,
  find: (declaration: Declaration) => Fallbacks | undefined,
  canCut: boolean,
): ChildNode[] {
  const nodes = block.nodes ?? [];
  const found = nodes.map((node) => (node.type === 'decl' ? find(node) : undefined));
  if (!found.some(Boolean)) return [block];

  const written = new Set(nodes.map((node) => node.type === 'decl' && node.prop));
  const parts: ChildNode[] = [];
  let run: ChildNode[] = [];
  let guards: AtRule[] = [];
  const cut = (): void => {
    parts.push(...(block.type === 'rule' ? [withChildren(block, run)] : run), ...guards);
    [run, guards] = [[], []];
  };
  for (const [index, node] of nodes.entries()) {
    const { before = [], guarded = [], tests = [] } = found[index] ?? {};
    const isGuarded = canCut && guarded.length > 0;
    if (guards.length > 0 && !isGuarded && node.type !== 'comment') cut();
    if (node.type === 'decl') {
      // A fallback or a prefix that the author wrote is better than ours.
      const previous = nodes[index - 1];
      const isWritten = ({ prop }: Declaration): boolean =>
        prop === node.prop
          ? previous?.type === 'decl' && previous.prop === prop
          : prop[0] === '-' && written.has(prop);
      run.push(...before.filter((each) => !isWritten(each)).map((each) => inStyleOf(node, each)));
      if (isGuarded) addGuard(guards, unlessSupported(tests, guarded, node), node, block);
    }
    run.push(node);
  }
  cut();
  return block.type === 'rule' ? parts : [withChildren(block, parts)];
}

function inStyleOf(original: Declaration, { prop, value }: Declaration): Declaration {
  const copy = original.clone({ prop, value });
  delete copy.raws.value;
  return copy;
}

/** A theme may have hundreds of colours in a row, and these share one block. */
function addGuard(guards: AtRule[], guard: AtRule, original: Declaration, block: Rule | AtRule): void {
  guard.walkDecls((each) => {
    each.important = original.important;
  });
  guard.walkRules((rule) => {
    const suffix = rule.selector.slice(HOST.length);
    const selectors = block.type === 'rule' ? block.selectors : ['&'];
    rule.selector = selectors
      .map((each) => each.replace(PSEUDO_ELEMENT_OR_END, (end) => suffix + end))
      .join(',');
  });
  const last = guards.at(-1);
  if (last?.params !== guard.params) return void guards.push(guard);
  for (const node of [...(guard.nodes ?? [])]) {
    const open = last.last;
    if (open?.type === 'rule' && node.type === 'rule' && open.selector === node.selector)
      open.append(node.nodes);
    else last.append(node);
  }
}
