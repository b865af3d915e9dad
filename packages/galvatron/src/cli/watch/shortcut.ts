/*
 * Most edits change only what is inside a script. `--watch` then keeps the last build's graph and stylesheets, and
 * reads, compiles and globalizes only the edited scripts. This wins on the benchmark's rebuild rows.
 *
 * The result must equal a clean build's, so the shortcut is taken only if all of this holds:
 *
 * 1. The last build ended with no error and no warning.
 * 2. It had no linking, no report and no `transform` from a config, each of which may read any script.
 * 3. No file has come or gone, and no link has moved. Each changed file is a script of the graph, and in no worker.
 * 4. Nothing else has read that file: no stylesheet, no source map, and no search for TypeScript's types.
 * 5. It is an ES module or CommonJS. It is no entry and no barrel under `prune`, and has no shim, computed path,
 *    RequireJS configuration or source map of its own.
 * 6. Its new text asks for and offers what the old did, and gives trace nothing to warn of.
 *
 * trace answers for the last two, in its folder `rebuild/`.
 */
import type { Change } from 'galvatron-watch';
import type { Command } from '../flags/arguments.js';
import type { Attempt } from '../attempt.js';
import type { Prepared } from '../build.js';
import { isInWorker } from './remembering-globalizer.js';

/** A build that ended with no error. */
export interface LastBuild {
  prepared: Prepared;
  attempt: Attempt;
}

/** Puts the edited scripts into the last build. If this gives false, that build is of no more use. */
export async function takeEdits(
  { prepared, attempt }: LastBuild,
  changes: readonly Change[],
  command: Command,
): Promise<boolean> {
  if (attempt.hasWarned || command.report || command.trace.transform) return false;
  if (changes.some(({ type, path }) => type !== 'change' || attempt.types.hasRead(path))) return false;

  const paths = changes.map(({ path }) => path);
  const retraced: string[] = [];
  for (const [index, bundle] of prepared.bundles.entries()) {
    // The full build that follows meets the same error, and reports it.
    const edited = await attempt.retracers[index]?.(paths).catch(() => undefined);
    attempt.progress.clear();
    if (!edited || edited.some(isInWorker)) return false;
    const byRecord = new Map(edited.map((file) => [file.trace, file]));
    bundle.files = bundle.files.map((file) => byRecord.get(file.trace) ?? file);
    retraced.push(...edited.map(({ trace }) => trace.path));
  }

  return paths.every((path) => {
    const readers = attempt.inputs.filter(({ read }) => read.has(path));
    return readers.length > 0 && readers.length === retraced.filter((other) => other === path).length;
  });
}
