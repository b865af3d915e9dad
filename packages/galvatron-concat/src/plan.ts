import { join } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import { recordOf } from '@galvatron/core/bundle';
import type { MaybeTraced } from '#libs/graph';
import { bundleNames, toPosix } from '#libs/paths';
import type { Buffered } from '#libs/text';
import { concatError } from './errors.js';
import { checkName, type BundleName } from './options.js';

export type Script = Buffered<MaybeTraced>;

export interface Bundle {
  /** Its path from the base, with forward slashes. */
  name: string;
  scripts: Script[];
  /** The first of them, whose base the bundle shares. */
  first: Script;
  /** Set when it is the bundle of this entry alone. Any other entry in it is then a module like the rest. */
  entry?: Script;
}

export function planBundles(scripts: Script[], name: BundleName | undefined): Bundle[] {
  if (name === undefined) return scripts.length > 0 ? bundlesOfEntries(withoutRepeats(scripts)) : [];
  if (typeof name === 'string') return bundleOf(name, withoutRepeats(scripts));

  const groups = new Map<string, Script[]>();
  const places = new Map<string, string>();
  for (const script of scripts) {
    const given = name(script);
    const place = places.get(given) ?? checkName(given, script.path);
    places.set(given, place);
    if (!groups.get(place)?.push(script)) groups.set(place, [script]);
  }
  return [...groups].flatMap(([place, group]) => bundleOf(place, withoutRepeats(group)));
}

/** No script gives no bundle. */
function bundleOf(name: string, scripts: Script[]): Bundle[] {
  const first = scripts[0];
  return first ? [{ name, scripts, first }] : [];
}

/** Refuses a bundle that `dest` would write over another file of the stream. */
export function checkPlaces(bundles: Bundle[], passed: Map<string, VinylFile>): void {
  for (const { name, first } of bundles) {
    const file = join(first.base, name);
    if (passed.has(file))
      throw concatError(
        'OUTPUT_CLASH',
        'A bundle would take the place of this file. Give the bundle another name.',
        { file },
      );
  }
}

/** Several traces may have brought the same module. A copy that starts as an entry is the one to keep. */
function withoutRepeats(scripts: Script[]): Script[] {
  const kept = new Map<string | Script, Script>();
  for (const script of scripts) {
    const { trace } = script;
    const first = trace && kept.get(trace.id)?.trace;
    // Two projects may give one id to different files.
    if (!trace || (first && first.path !== trace.path)) kept.set(script, script);
    else if (!first?.entry) kept.set(trace.id, script);
  }
  return kept.size === scripts.length ? scripts : [...kept.values()];
}

function bundlesOfEntries(scripts: Script[]): Bundle[] {
  const entries = scripts.filter((file) => recordOf(file).entry);
  if (entries.length === 0) {
    const reason =
      "None of the scripts that reached concat is an entry. Check that no filter drops the entry, or name the bundle, as in concat('vendor.js').";
    throw concatError('NO_ENTRY', reason, { file: scripts.at(-1)?.path });
  }
  const names = bundleNames(entries.map((entry) => toPosix(entry.relative)));
  const placeById = new Map(scripts.map((script, place) => [recordOf(script).id, place]));
  const taken = new Set<string>();
  return entries.map((entry, index) => {
    const name = names[index] ?? '';
    if (taken.has(name))
      throw concatError('OUTPUT_CLASH', `Two entries would both become ${name}. Rename one of them.`, {
        file: entry.path,
      });
    taken.add(name);
    const own = reachedFrom(entry, scripts, placeById);
    return { name, entry, scripts: own, first: own[0] ?? entry };
  });
}

/** In the order of the stream, but with the entry last, so that it can start at once. */
function reachedFrom(entry: Script, scripts: Script[], placeById: Map<string, number>): Script[] {
  const own = placeById.get(recordOf(entry).id) ?? -1;
  // A set that grows while it is walked.
  const reached = new Set([own]);
  for (const place of reached) {
    const { trace, imports = [], path } = scripts[place] ?? entry;
    for (const found of imports.concat(trace?.included ?? [])) {
      if (found.id === undefined) continue;
      const target = placeById.get(found.id);
      if (target !== undefined) reached.add(target);
      else {
        const reason = `It imports '${found.value}', which did not reach concat, so its bundle would not be complete. To leave files out of a bundle, give concat a name or a function.`;
        throw concatError('INCOMPLETE_BUNDLE', reason, { file: path });
      }
    }
  }
  reached.delete(own);
  return [...[...reached].sort((a, b) => a - b).map((place) => scripts[place] ?? entry), entry];
}
