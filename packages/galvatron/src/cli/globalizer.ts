import type { TracedFile } from '@galvatron/core';
import { globalize, type GlobalizeOptions } from 'galvatron-globalize';
import type { Attempt } from './attempt.js';
import { through } from './streams.js';

/** Gives the globalized scripts in order, and then the bundles of any workers. `bundle` is the name of the bundle. */
export type Globalizer = (
  files: TracedFile[],
  bundle: string,
  options: GlobalizeOptions,
  attempt: Attempt,
) => Promise<TracedFile[]>;

export const freshGlobalizer: Globalizer = (files, _bundle, options, { progress, warn }) => {
  const stream = globalize(options)
    .on('data', () => progress.step('Bundling'))
    .on('warning', warn);
  return through<TracedFile>(files, stream).finally(() => progress.clear());
};

interface Remembered {
  contents: Buffer;
  facts: string;
  result: TracedFile;
}

/** For `--watch`: skips each file whose contents, record and source map are those of its last time through. */
export function rememberingGlobalizer(): Globalizer {
  const bundles = new Map<string, Map<string, Remembered>>();

  return async (files, bundle, options, attempt) => {
    const last = bundles.get(bundle);
    const changed: TracedFile[] = [];
    const current = new Map<string, Remembered>();
    for (const file of files) {
      const contents = file.contents as Buffer;
      const facts = JSON.stringify([
        file.trace,
        file.imports,
        file.sourceMap?.mappings ? file.sourceMap : null,
      ]);
      const known = last?.get(file.trace.id);
      // A worker's bundle is made from the files that really go through.
      const isSame = known?.facts === facts && !file.trace.worker && known.contents.equals(contents);
      if (!isSame) changed.push(file);
      if (!file.trace.worker?.only)
        current.set(file.trace.id, isSame ? known : { contents, facts, result: file });
    }
    const results = await freshGlobalizer(changed, bundle, options, attempt);
    bundles.set(bundle, current);
    const workers = results.filter(({ trace }) => trace.format === 'asset');
    return Array.from(current.values(), ({ result }) => result).concat(workers);
  };
}
