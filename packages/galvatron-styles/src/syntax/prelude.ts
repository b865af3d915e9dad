import type { AtRule, Root } from 'postcss';
import { library } from '#libs/lazy';
import type { Position, Problem } from '../errors.js';
import { positionOf } from './parse.js';
import { unescape, urlIn } from '#libs/urls';

/** What an `@import` says after its URL. A `layer` of '' is one with no name. */
export interface Conditions {
  layer?: string;
  supports?: string;
  media?: string;
}

export interface ImportRule {
  url: string;
  conditions: Conditions | undefined;
  at: Position | undefined;
}

/** The rules that only work at the top of a file. */
export interface Prelude {
  /** Layers that are declared before the first `@import`. */
  leadingLayers: string[];
  imports: ImportRule[];
  namespaces: { prefix: string; rule: string; at: Position | undefined }[];
  /** Layers that the rest of the sheet declares, in order. One with no name is ''. */
  layers: Layer[];
}

export interface Layer {
  name: string;
  /** The starts of the blocks around it, such as `@media print`, outermost first. */
  within: string[];
}

/** Names with dots between them. Each may hold escapes. */
const LAYER_NAME =
  /^(?:(?:^|(?<!^)\.)(?!-?\d)(?:[\w\u0080-\uffff-]|\\[\da-f]{1,6} |\\(?![\da-f]{1,6} ).)+)+$/i;
const CONDITIONAL = /^(?:media|supports)$/i;
const COMMENTS = /\/\*[^]*?\*\//g;
const NAMESPACE_PREFIX = /^[\w-]+(?=[\s"'])/;

/** Removes the prelude from the tree and describes it. */
export function takePrelude(root: Root, problems: Problem[]): Prelude {
  const prelude: Prelude = { leadingLayers: [], imports: [], namespaces: [], layers: [] };
  const statements: AtRule[] = [];
  for (const node of [...root.nodes]) {
    if (node.type === 'comment') continue;
    if (node.type !== 'atrule' || node.nodes) break;
    const name = node.name.toLowerCase();
    const hasBegun = prelude.imports.length + prelude.namespaces.length > 0;
    if (name === 'layer' && hasBegun) break;
    if (name === 'layer') statements.push(node);
    if (name === 'namespace') {
      const prefix = NAMESPACE_PREFIX.exec(node.params)?.[0] ?? '';
      prelude.namespaces.push({ prefix, rule: `@namespace ${node.params};`, at: positionOf(node) });
      node.remove();
    }
    const rule = name === 'import' && prelude.namespaces.length === 0 ? readImport(node) : undefined;
    if (!rule) continue;
    prelude.imports.push(rule);
    prelude.leadingLayers.push(...statements.splice(0).flatMap((statement) => layersOf(statement.remove())));
    node.remove();
  }

  root.walkAtRules((node) => {
    const name = node.name.toLowerCase();
    const within = name === 'layer' ? blocksAround(node) : undefined;
    if (within) prelude.layers.push(...layersOf(node).map((layer) => ({ name: layer, within })));
    if (name === 'import') {
      const reason =
        'Browsers ignore this @import, and so does styles. It needs one URL, a name in any layer(), and must come before all other rules.';
      problems.push({ code: 'IGNORED_IMPORT', reason, at: positionOf(node) });
    }
    if (name === 'import' || name === 'charset') node.remove();
  });
  return prelude;
}

function layersOf({ params }: AtRule): string[] {
  return params.split(',').map((name) => name.trim());
}

/** Undefined inside another layer, whose own place in the order is all that counts here. */
function blocksAround(rule: AtRule): string[] | undefined {
  const blocks: string[] = [];
  for (let above = rule.parent; above && above.type !== 'root'; above = above.parent as AtRule['parent']) {
    if (above.type !== 'atrule') continue;
    if (above.name.toLowerCase() === 'layer') return undefined;
    if (CONDITIONAL.test(above.name)) blocks.unshift(`@${above.name} ${above.params}`);
  }
  return blocks;
}

function readImport(rule: AtRule): ImportRule | undefined {
  const { params } = rule;
  const nodes = library('postcss-value-parser')(params).nodes;
  const [first, ...rest] = nodes.filter(({ type }) => type !== 'space' && type !== 'comment');
  const target = first?.type === 'string' ? first : first && urlIn(first);
  const hasMore = target?.type === 'string' && first?.type === 'function' && first.nodes.length > 1;
  if (!target || hasMore) return undefined;

  const conditions: Conditions = {};
  for (const keyword of ['layer', 'supports'] as const) {
    const [node] = rest;
    const isKeyword = node?.type === 'function' || (node?.type === 'word' && keyword === 'layer');
    if (!isKeyword || node.value.toLowerCase() !== keyword) continue;
    const inside = params.slice(node.sourceIndex + keyword.length + 1, node.sourceEndIndex - 1);
    conditions[keyword] = (keyword === 'layer' ? inside.replace(COMMENTS, '') : inside).trim();
    // A browser takes a faulty one for a media query, which never matches.
    const isValid =
      keyword === 'layer' ? LAYER_NAME.test(conditions.layer ?? '') : conditions.supports !== '';
    if (node.type === 'function' && !isValid) return undefined;
    rest.shift();
  }
  if (rest[0]) conditions.media = params.slice(rest[0].sourceIndex);
  const hasAny = Object.keys(conditions).length > 0;
  return {
    url: unescape(target.value).trim(),
    conditions: hasAny ? conditions : undefined,
    at: positionOf(rule),
  };
}
