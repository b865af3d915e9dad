import { join } from 'node:path';
import type { TracedFile } from '@galvatron/core';
import { joinMaps } from '@galvatron/core/bundle';
import type { MaybeTraced } from '#libs/graph';
import type { Buffered } from '#libs/text';
import { globalizeError } from './errors.js';
import { globalizeFile, type Context } from './globalize-file.js';

/** Gathers a bundle for each worker. A worker shares nothing with the page, so it gets copies of its modules. */
export class WorkerBundles {
  readonly #bundles = new Map<string, Buffered<TracedFile>[]>();

  add(file: Buffered<MaybeTraced>, context: Context): void {
    const { worker } = file.trace ?? {};
    for (const bundle of worker?.bundles ?? []) {
      const copy = file.clone({ contents: false }) as Buffered<TracedFile>;
      // A worker has no client, so an edit to it reloads the page.
      copy.trace = { ...copy.trace, entry: worker?.starts === bundle, hot: undefined };
      globalizeFile(copy, {
        ...context,
        options: { output: bundle, checkSyntax: context.options.checkSyntax },
      });
      const files = this.#bundles.get(bundle) ?? [];
      // The entry starts as soon as it is registered, so that a worker can listen for its first message.
      files.splice(files.at(-1)?.trace.entry ? -1 : files.length, 0, copy);
      this.#bundles.set(bundle, files);
    }
  }

  /** Each bundle is an asset, so that `isScript` keeps it out of the page's bundle. */
  finish(): TracedFile[] {
    return [...this.#bundles].map(([relative, files]) => {
      const bundle = entryOfComplete(relative, files).clone({ contents: false });
      const { id, path, platform, env } = bundle.trace;
      bundle.path = join(bundle.base, relative);
      bundle.contents = Buffer.concat(files.map(({ contents }) => contents));
      bundle.trace = { id: `worker!/${id}`, format: 'asset', entry: false, path, relative, platform, env };
      bundle.imports = [];
      if (bundle.sourceMap) bundle.sourceMap = joinMaps(files, relative);
      return bundle;
    });
  }
}

/** Throws if the bundle lacks its entry, or a file that it imports. */
function entryOfComplete(bundle: string, files: TracedFile[]): TracedFile {
  const ids = new Set(files.map(({ trace }) => trace.id));
  const absent = files.flatMap(({ imports }) => imports).find(({ id }) => id !== undefined && !ids.has(id));
  const last = files.at(-1);
  if (!absent && last?.trace.entry) return last;
  const reason = `The worker's bundle ${bundle} needs ${absent?.path ?? 'its entry'}, which did not reach globalize. Send all the files of a worker through one globalize, and filter after it.`;
  throw globalizeError('INCOMPLETE_WORKER', reason, { file: files[0]?.path });
}
