import type { MaybeTraced } from '#libs/graph';

/** One run of a pipeline. A gulpfile makes new streams each time, so a pipeline is known only by its entries. */
export class PipelineRun {
  readonly #entries = new Set<string>();

  constructor(files: MaybeTraced[]) {
    for (const { trace } of files) if (trace?.entry) this.#entries.add(trace.path);
  }

  /** Whether `other` is an earlier run of the same pipeline. What only that run had has left the build. */
  replaces(other: PipelineRun): boolean {
    return other !== this && [...other.#entries].some((path) => this.#entries.has(path));
  }
}
