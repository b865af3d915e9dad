import type { Transform } from 'node:stream';
import type { VinylFile } from '@galvatron/core';
import { noInputs, type Inputs } from '#libs/resolve';
import { Stage } from '#libs/stream';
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
  const entries: VinylFile[] = [];
  const pageParts = new PageParts();
  const inputs = new LateInputs();
  const stream = new Stage({
    name: 'trace',
    source: 'gulp.src',
    onWarning: options.onWarning,
    needsBuffer: () => true,
    take(file) {
      if (file.isNull()) return file;
      if (!pageParts.take(file)) entries.push(file);
      return undefined;
    },
    async finish(warn) {
      const settings = pageParts.settle(options, entries[0]);
      const traced = await finishAsync(
        traceOrReuse(entries.splice(0), settings, { warn, inputs: (found) => inputs.fill(found) }),
      );
      return pageParts.addTo(traced, settings);
    },
  });
  return Object.defineProperty(stream, 'inputs', { get: () => inputs.get(), enumerable: true }) as Stage &
    TraceStream;
}

/** A later trace may reuse the sets that this one made, so the user gets copies. Most never ask, and pay nothing. */
class LateInputs {
  #found = noInputs();
  #given: Inputs | undefined;

  get(): Inputs {
    this.#given ??= { read: new Set(this.#found.read), missing: new Set(this.#found.missing) };
    return this.#given;
  }

  fill(found: Inputs): void {
    this.#found = found;
    const given = this.#given;
    if (!given) return;
    found.read.forEach((path) => given.read.add(path));
    found.missing.forEach((path) => given.missing.add(path));
  }
}
