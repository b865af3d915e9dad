import type { Transform } from 'node:stream';
import type { VinylFile } from '@galvatron/core';
import { noInputs, type Inputs } from '#libs/resolve';
import { Stage } from '#libs/stream';
import { type Buffered, isBuffered } from '#libs/text';
import type { TraceOptions } from './options/options.js';
import { PageParts } from './page-parts.js';
import { traceOrReuse } from './rebuild/last-graphs.js';
import { finishAsync } from './pausable.js';

export interface TraceStream extends Transform {
  /** The paths that decided the result or the error. Complete once the stream has ended or failed. */
  readonly inputs: Inputs;
}

/** Gathers the entries, then emits their graph. It waits for all of them, since one may import another. */
export function traceStream(options: TraceOptions): TraceStream {
  const entries: Buffered[] = [];
  const pageParts = new PageParts();
  const inputs = new LateInputs();
  const stream = new Stage({
    name: 'trace',
    source: 'gulp.src',
    onWarning: options.onWarning,
    needsBuffer: () => true,
    take(file) {
      if (!isBuffered(file)) return file;
      if (!pageParts.take(file)) entries.push(file);
      return undefined;
    },
    async finish(warn) {
      const settings = pageParts.settle(options, entries[0]);
      const run = (files: Buffered[]): Promise<Iterable<VinylFile>> =>
        finishAsync(traceOrReuse(files, settings, { warn, inputs: (found) => inputs.add(found) }));
      const traced = await run(entries.splice(0));
      if (settings.transforms.length > 0) await pageParts.transformSheets(run);
      return pageParts.addTo(traced, settings);
    },
  });
  return Object.defineProperty(stream, 'inputs', { get: () => inputs.get(), enumerable: true }) as Stage &
    TraceStream;
}

/** A later trace may reuse the sets that this one made, so the user gets copies. Most never ask, and pay nothing. */
class LateInputs {
  readonly #found: Inputs[] = [];
  #given: Inputs | undefined;

  get(): Inputs {
    this.#given ??= noInputs();
    const given = this.#given;
    for (const { read, missing } of this.#found.splice(0)) {
      read.forEach((path) => given.read.add(path));
      missing.forEach((path) => given.missing.add(path));
    }
    return given;
  }

  add(found: Inputs): void {
    this.#found.push(found);
    if (this.#given) this.get();
  }
}
