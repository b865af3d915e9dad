import type { AtRule, Root } from 'postcss';
import { library } from '#libs/lazy';
import type { Position, Problem } from '../errors.js';
import { positionOf } from './parse.js';
import { unescape, urlIn } from './urls.js';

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
  layers: string[];
}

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
      const prefix = /^[\w-]+(?=[\s"'])/.exec(node.params)?.[0] ?? '';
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
    if (name === 'layer' && !isInLayer(node)) prelude.layers.push(...layersOf(node));
    if (name === 'import') {
      const reason =
        'Browsers ignore this @import, and so does styles. It needs a URL, and must come before all other rules.';
      problems.push({ code: 'IGNORED_IMPORT', reason, at: positionOf(node) });
    }
    if (name === 'import' || name === 'charset') node.remove();
  });
  return prelude;
}

function layersOf({ params }: AtRule): string[] {
  return params.split(',').map((name) => name.trim());
}

function isInLayer({ parent }: { parent?: unknown }): boolean {
  const above = parent as AtRule | undefined;
  return above !== undefined && (above.name?.toLowerCase() === 'layer' || isInLayer(above));
}

function readImport(rule: AtRule): ImportRule | undefined {
  const { params } = rule;
  const nodes = library('postcss-value-parser')(params).nodes;
  const [first, ...rest] = nodes.filter(({ type }) => type !== 'space' && type !== 'comment');
  const target = first?.type === 'string' ? first : first && urlIn(first);
  if (!target) return undefined;

  const conditions: Conditions = {};
  for (const keyword of ['layer', 'supports'] as const) {
    const [node] = rest;
    if (node?.value.toLowerCase() !== keyword) continue;
    conditions[keyword] = params.slice(node.sourceIndex + keyword.length + 1, node.sourceEndIndex - 1).trim();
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
