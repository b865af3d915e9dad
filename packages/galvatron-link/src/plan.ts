import type { VinylFile } from '@galvatron/core';
import { recordOf } from '@galvatron/core/bundle';
import { bundleNames, placeInBase } from '#libs/paths';
import { linkError } from './errors.js';
import { relativeOf, type Inputs } from './inputs.js';
import type { LinkOptions } from './options.js';

/** One bundle that is asked for. */
export interface PlannedBundle {
  /** Its path from the base, with no hash. */
  name: string;
  /** They run in this order. */
  entries: VinylFile[];
}

export function planEntries({ scripts }: Inputs, { output }: LinkOptions): PlannedBundle[] {
  const entries = scripts.filter((file) => recordOf(file).entry);
  if (entries.length === 0 && scripts.length > 0) {
    const reason = 'None of the scripts that reached link is an entry. Check that no filter drops the entry.';
    throw linkError('NO_ENTRY', reason, { file: scripts.at(-1)?.path });
  }
  const names = bundleNames(entries.map(relativeOf));
  const bundles = new Map<string, PlannedBundle>();
  for (const [index, entry] of entries.entries()) {
    const given = typeof output === 'function' ? output(entry) : output;
    const name = given ?? names[index];
    const path = placeInBase(String(name));
    if (path === undefined)
      throw linkError(
        'INVALID_OPTION',
        `link's \`output\` must be a path inside the base, but got "${name}".`,
      );
    const planned = bundles.get(path) ?? { name: path, entries: [] };
    if (planned.entries.length > 0 && output === undefined)
      throw linkError('OUTPUT_CLASH', `Two entries would both become ${path}. Rename one of them.`, {
        file: entry.path,
      });
    planned.entries.push(entry);
    bundles.set(path, planned);
  }
  return [...bundles.values()];
}

export function planWorkers({ scripts }: Inputs): PlannedBundle[] {
  return scripts.flatMap((file) => {
    const name = recordOf(file).worker?.starts;
    return name === undefined ? [] : { name, entries: [file] };
  });
}
