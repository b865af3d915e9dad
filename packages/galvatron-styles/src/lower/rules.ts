import type { AtRule, ChildNode, Root, Rule } from 'postcss';
import { NESTING_PROBE, type LoweredPiece, type LowerPiece } from './lightning.js';
import {
  FILLER,
  parsePiece,
  replaceChildren,
  unlessSupported,
  VENDOR_PREFIX,
  withChildren,
} from './nodes.js';

/** The at-rules that hold style rules, and mean the same inside a rule as around it. */
const GROUP = /^(?:media|supports|container|layer|starting-style)$/i;
const MAY_BE_NEWER = /[:&]/;
/** The older forms of these match other elements, or have another specificity. */
const HAS_NO_EXACT_FALLBACK = /:(?:is|dir)\(|:(?:not|lang)\(.*,/;

/** Takes rules out of their parents, and adds copies with older selectors. Returns those that had to stay nested. */
export function lowerRules(root: Root, lowerPiece: LowerPiece): ChildNode[] {
  const probe = lowerPiece(NESTING_PROBE);
  const lowerer = new RuleLowerer(lowerPiece, probe !== undefined && probe.lowered === probe.plain);
  lowerer.lowerGroup(root);
  return probe ? lowerer.unread : [];
}

class RuleLowerer {
  readonly unread: ChildNode[] = [];
  readonly #lowerPiece: LowerPiece;
  readonly #keepsNesting: boolean;

  constructor(lowerPiece: LowerPiece, keepsNesting: boolean) {
    this.#lowerPiece = lowerPiece;
    this.#keepsNesting = keepsNesting;
  }

  lowerGroup(group: Root | AtRule): void {
    replaceChildren(group, (node) => {
      if (isGroup(node)) this.lowerGroup(node);
      if (node.type !== 'rule') return [node];
      const chain = [node.selector];
      const isFlat = this.#keepsNesting || !node.nodes.some(isBlock);
      if (isFlat && !MAY_BE_NEWER.test(node.selector)) return [node];
      const piece = this.#pieceFor(chain);
      if (isFlat) return withFallbacks(node, piece);
      if (piece) return this.#flatten(node.nodes, node, chain);
      this.#requestAhead(node, chain);
      this.unread.push(node);
      return [node];
    });
  }

  /** `rule` has the flat selector that the declarations among `nodes` belong to. `chain` is how it was written. */
  #flatten(nodes: ChildNode[], rule: Rule, chain: string[]): ChildNode[] {
    const flat: ChildNode[] = [];
    let run: ChildNode[] = [];
    const endRun = (): void => {
      if (run.every(({ type }) => type === 'comment')) flat.push(...run);
      else flat.push(...withFallbacks(withChildren(rule, run), this.#pieceFor(chain)));
      run = [];
    };
    for (const node of nodes) {
      const lifted = isBlock(node) ? this.#lift(node, rule, chain) : undefined;
      if (lifted) {
        endRun();
        flat.push(...lifted);
      } else {
        if (node.type === 'rule') this.unread.push(node);
        run.push(node);
      }
    }
    endRun();
    return flat;
  }

  #lift(node: Rule | AtRule, rule: Rule, chain: string[]): ChildNode[] | undefined {
    if (node.type === 'atrule')
      return isGroup(node) ? [withChildren(node, this.#flatten(node.nodes ?? [], rule, chain))] : undefined;
    const longer = [...chain, node.selector];
    const [selector] = selectorsIn(this.#pieceFor(longer)?.plain ?? '', node);
    if (selector === undefined) return undefined;
    return this.#flatten(node.nodes, Object.assign(withChildren(node, []), { selector }), longer);
  }

  /** Names the pieces that `#flatten` will need, in the pass that only gathers them. */
  #requestAhead(block: Rule | AtRule, chain: string[]): void {
    for (const node of block.nodes?.filter(isBlock) ?? []) {
      const longer = node.type === 'rule' ? [...chain, node.selector] : chain;
      this.#pieceFor(longer);
      this.#requestAhead(node, longer);
    }
  }

  #pieceFor(chain: string[]): LoweredPiece | undefined {
    return this.#lowerPiece(chain.join('{') + FILLER + '}'.repeat(chain.length - 1));
  }
}

/** The copies come first, so the rule itself wins wherever it is understood. */
function withFallbacks(rule: Rule, piece: LoweredPiece | undefined): ChildNode[] {
  if (!piece || piece.lowered === piece.plain || VENDOR_PREFIX.test(rule.selector)) return [rule];
  const own = selectorsIn(piece.plain, rule);
  const others = selectorsIn(piece.lowered, rule).filter((selector) => !own.includes(selector));
  const copies = others.map((selector) => rule.clone({ selector }));
  if (copies.length === 0 || !HAS_NO_EXACT_FALLBACK.test(piece.plain)) return [...copies, rule];
  const tests = rule.selectors.map((selector) => `selector(${selector})`);
  return [unlessSupported(tests, copies, rule), rule];
}

function selectorsIn(css: string, original: Rule): string[] {
  return parsePiece(css, original).flatMap((node) => (node.type === 'rule' ? node.selector : []));
}

function isBlock(node: ChildNode): node is Rule | AtRule {
  return node.type === 'rule' || (node.type === 'atrule' && node.nodes !== undefined);
}

function isGroup(node: ChildNode): node is AtRule {
  return node.type === 'atrule' && node.nodes !== undefined && GROUP.test(node.name);
}
