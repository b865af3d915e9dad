import type { TracedFile, VinylFile } from '@galvatron/core';

/** One run of a pipeline. A gulpfile makes new streams each time, so a pipeline is known only by its entries. */
export class Run {
  readonly #entries = new Set<string>();

  constructor(files: VinylFile[]) {
    for (const { trace } of files as Partial<TracedFile>[]) if (trace?.entry) this.#entries.add(trace.path);
  }

  /** Whether `other` is an earlier run of the same pipeline. What only that run had has left the build. */
  replaces(other: Run): boolean {
    return other !== this && [...other.#entries].some((path) => this.#entries.has(path));
  }
}
