import type { Definition } from '#libs/globalized';

/** The end of the id of a barrel that trace's `prune` has cut down: the names that it kept. */
const KEPT_NAMES = /\?[^?/]*$/;

/**
 * When one module asks a pruned barrel for another name, the barrel's id changes in all its importers. The others still
 * get the same values, and so need not run again.
 */
export function hasOnlyOtherBarrels(before: Definition, after: Definition): boolean {
  return outlineOf(before) === outlineOf(after) && String(before.factory) === String(after.factory);
}

function outlineOf({ imports = [], hot, ...fields }: Definition): string {
  const targets = imports.map(([target, ...names]) => [
    typeof target === 'string' && !names.includes(0) ? target.replace(KEPT_NAMES, '') : target,
    names,
  ]);
  return JSON.stringify([fields, targets, hot?.entry]);
}
