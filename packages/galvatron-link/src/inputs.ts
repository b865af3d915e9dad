import type { Import, VinylFile } from '@galvatron/core';
import { readSource, recordOf, type Source, type SourceReader } from '@galvatron/core/bundle';
import { pageSheets, type MaybeTraced } from '#libs/graph';
import { Renames } from '#libs/outputs';
import { toPosix } from '#libs/paths';
import { checkNesting } from './nesting.js';

export function relativeOf(file: VinylFile): string {
  return toPosix(file.relative);
}

/** The files of the stream, by what other files call them. Nothing is ever read from disk. */
export class Inputs {
  readonly #scripts = new Map<string, VinylFile>();
  readonly #sources = new Map<VinylFile, Source>();
  readonly #assets = new Map<string, VinylFile>();
  readonly #renames: Renames;
  readonly #pageSheets: (entries: VinylFile[]) => string[];
  /** The final name of each worker's bundle, by the name that trace gave it. */
  readonly workerNames = new Map<string, string>();

  constructor(
    readonly scripts: VinylFile[],
    others: MaybeTraced[],
    readonly reader: SourceReader,
  ) {
    this.#renames = new Renames(others);
    this.#pageSheets = pageSheets(scripts, others);
    for (const file of scripts) this.#scripts.set(recordOf(file).id, file);
    for (const file of others) {
      this.#assets.set(relativeOf(file), file);
      const { trace } = file;
      if (trace?.format === 'asset' && !file.path.endsWith('.map')) this.#assets.set(trace.path, file);
    }
  }

  script(id: string): VinylFile | undefined {
    return this.#scripts.get(id);
  }

  sourceOf(file: VinylFile): Source {
    const source = this.#sources.get(file) ?? readSource(file, this.reader);
    if (!this.#sources.has(file)) checkNesting(source);
    this.#sources.set(file, source);
    return source;
  }

  /** The stylesheets that a page must link for these entries, after any renaming. */
  sheetsOf(entries: VinylFile[]): string[] {
    return this.#pageSheets(entries).map((sheet) => this.placeOfSheet(sheet));
  }

  placeOfSheet(sheet: string): string {
    return this.#renames.now(sheet);
  }

  /** Where an imported asset or a worker's bundle is emitted, after any renaming. */
  placeOf({ kind, path, inline }: Import): string {
    const traced = String(inline);
    if (kind === 'worker') return this.workerNames.get(traced) ?? traced;
    const file = this.#assets.get(traced) ?? this.#assets.get(path ?? '');
    return file ? relativeOf(file) : traced;
  }
}
