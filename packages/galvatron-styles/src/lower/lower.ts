/**
 * Given a whole sheet, lightningcss also merges declarations, rounds numbers and drops what it thinks is not needed,
 * and that changes computed styles. So it only sees one declaration, selector or condition at a time. What it makes
 * of that is added to the sheet as a fallback, and the user's own text stays, where it wins in a browser that reads it.
 */
import type { ChildNode, Root } from 'postcss';
import type { Problem } from '../errors.js';
import { write, type CompiledSheet } from '../syntax/compile.js';
import { positionOf } from '../syntax/parse.js';
import type { Browsers } from '../targets.js';
import { lowerAtRules, lowerMedia, lowerSupports } from './at-rules.js';
import { lowerDeclarations } from './declarations.js';
import { runLightning, type LowerPiece } from './lightning.js';
import { lowerRules } from './rules.js';

/** A flat selector repeats those of all the rules around it. */
const MAX_DEPTH = 100;

interface ParsedSheet {
  compiled: CompiledSheet;
  root: Root;
}

/** Gives each sheet a body for the target browsers. Returns for each what went wrong, if anything did. */
export function lower(trees: ParsedSheet[], browsers: Browsers, minify: boolean): (Problem | undefined)[] {
  const isTooDeep = trees.map(({ root }) => isDeeperThan(MAX_DEPTH, root));
  // Nothing changes while no piece is lowered, so a first pass only gathers the pieces.
  const jobs = trees.map((tree, index) => {
    const pieces = new Set<string>();
    if (!isTooDeep[index]) lowerTree(tree, browsers, (css) => void pieces.add(css));
    return [...pieces];
  });
  const outcomes = runLightning(jobs, browsers);

  return trees.map((tree, index) => {
    const outcome = outcomes[index] ?? { failure: 'lightningcss gave no result' };
    if (isTooDeep[index]) return notLowered(`its blocks are nested more than ${MAX_DEPTH} deep`);
    if ('failure' in outcome) return notLowered(outcome.failure);
    const answers = new Map(jobs[index]?.map((css, at) => [css, outcome.answers[at] ?? undefined]));
    const problem = lowerTree(tree, browsers, (css) => answers.get(css));
    tree.compiled.body = write(tree.root, minify);
    return problem;
  });
}

function lowerTree(
  { root, compiled }: ParsedSheet,
  browsers: Browsers,
  lowerPiece: LowerPiece,
): Problem | undefined {
  for (const { conditions } of compiled.imports) {
    if (conditions?.media) conditions.media = lowerMedia(conditions.media, lowerPiece);
    if (conditions?.supports) conditions.supports = lowerSupports(conditions.supports, lowerPiece, true);
  }
  lowerAtRules(root, lowerPiece);
  const [unread] = lowerRules(root, lowerPiece);
  lowerDeclarations(root, lowerPiece, browsers.ie === undefined);
  const reason = '`target` cannot read this rule, so it stays nested, and older browsers will skip it.';
  return unread && { code: 'NOT_LOWERED', reason, at: positionOf(unread) };
}

function isDeeperThan(depth: number, { nodes }: { nodes?: ChildNode[] }): boolean {
  return depth < 0 || (nodes?.some((node) => 'nodes' in node && isDeeperThan(depth - 1, node)) ?? false);
}

function notLowered(cause: string): Problem {
  return {
    code: 'NOT_LOWERED',
    reason: `Cannot rewrite it for \`target\`, so its syntax stays as written: ${cause}.`,
  };
}
