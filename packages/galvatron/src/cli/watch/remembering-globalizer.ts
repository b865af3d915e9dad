import type { TracedFile } from '@galvatron/core';
import { freshGlobalizer, type Globalizer } from '../globalizer.js';

interface Remembered {
  /** The file as it last came. globalize may have rewritten it in place since. */
  given: TracedFile;
  contents: Buffer;
  facts: string;
  /** The text that its source map holds. Two texts may compile to the same contents. */
  source: string | null | undefined;
  result: TracedFile;
}

/**
 * For `--watch`: skips each file that has been through before, or whose contents, record and source map are those of
 * its last time through. A file that was warned of goes through again, so that the warning is repeated.
 */
export function rememberingGlobalizer(): Globalizer {
  const bundles = new Map<string, { scripts: Map<string, Remembered>; workers: TracedFile[] }>();

  return async (files, bundle, options, { progress, warn }) => {
    const last = bundles.get(bundle);
    const changed: TracedFile[] = [];
    const scripts = new Map<string, Remembered>();
    for (const file of files) {
      const known = last?.scripts.get(file.trace.id);
      const current = known?.given === file ? known : recall(file, known);
      if (current !== known && current.result === file) changed.push(file);
      scripts.set(file.trace.id, current);
    }

    const warnedOf = new Set<string | undefined>();
    const results = await freshGlobalizer(changed, bundle, options, {
      progress,
      warn(warning) {
        warnedOf.add(warning.file);
        warn(warning);
      },
    });
    const forPage = Array.from(scripts.values(), ({ result }) => result).filter(
      ({ trace }) => !trace.worker?.only,
    );
    for (const { path, trace } of changed) if (warnedOf.has(path)) scripts.delete(trace.id);

    const keepsWorkers = files.some(isInWorker) && !changed.some(isInWorker);
    const workers =
      last && keepsWorkers ? last.workers : results.filter(({ trace }) => trace.format === 'asset');
    bundles.set(bundle, { scripts, workers });
    return forPage.concat(workers);
  };
}

function recall(file: TracedFile, known: Remembered | undefined): Remembered {
  const contents = file.contents as Buffer;
  const facts = JSON.stringify([file.trace, file.imports, file.sourceMap?.mappings ? file.sourceMap : null]);
  const source = file.sourceMap?.sourcesContent?.[0];
  const isSame =
    known?.facts === facts && known.source === source && !isInWorker(file) && known.contents.equals(contents);
  return isSame ? { ...known, given: file } : { given: file, contents, facts, source, result: file };
}

/** A worker's bundle is made from the files that really go through, so all of them must, or none. */
export function isInWorker({ trace }: TracedFile): boolean {
  return trace.worker !== undefined;
}
