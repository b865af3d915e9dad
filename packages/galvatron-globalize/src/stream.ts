import { Transform, type TransformCallback } from 'node:stream';
import { isVinyl, Reporter, type TracedFile, type VinylFile } from '@galvatron/core';
import { isScript } from '@galvatron/core/bundle';
import { bufferContents } from '@galvatron/core/scan';
import { globalizeError, PLUGIN } from './errors.js';
import { globalizeFile, type Context } from './globalize-file.js';
import type { GlobalizeOptions } from './options.js';
import { createScanner } from './libraries.js';
import { WorkerBundles } from './workers.js';

export class GlobalizeStream extends Transform {
  /** For cache: a worker's bundle is made from many files, so each of them must really come through. */
  readonly cacheable = (file: Partial<TracedFile>): boolean => !file.trace?.worker;
  readonly #context: Context;
  readonly #workers: WorkerBundles;
  readonly #reporter = new Reporter(this);

  constructor(options: GlobalizeOptions) {
    super({ objectMode: true });
    this.#context = {
      options,
      plugin: PLUGIN,
      scanner: createScanner(),
      warn: (warning) => this.#reporter.warn(warning),
    };
    this.#workers = new WorkerBundles(this.#context);
  }

  override _transform(file: unknown, _encoding: string, done: TransformCallback): void {
    if (!isVinyl(file)) {
      return this.#fail(
        globalizeError('NOT_A_FILE', 'globalize takes vinyl files, such as those from trace.'),
        done,
      );
    }
    if (file.isNull() || !isScript(file)) return done(null, file);
    if (!file.isStream()) return this.#globalize(file, done);
    // Leave the promise first, so that what a listener throws is not taken for our own failure.
    bufferContents(file, PLUGIN).then(
      () => process.nextTick(() => this.#globalize(file, done)),
      (error: unknown) => process.nextTick(() => this.#fail(error, done)),
    );
  }

  override _flush(done: TransformCallback): void {
    let bundles: VinylFile[];
    try {
      bundles = this.#workers.finish();
    } catch (error) {
      return this.#fail(error, done);
    }
    for (const bundle of bundles) this.push(bundle);
    done();
  }

  #globalize(file: VinylFile, done: TransformCallback): void {
    const isForPage = !(file as Partial<TracedFile>).trace?.worker?.only;
    try {
      this.#workers.add(file);
      if (isForPage) globalizeFile(file, this.#context);
    } catch (error) {
      return this.#fail(error, done);
    }
    done(null, isForPage ? file : undefined);
  }

  #fail(error: unknown, done: TransformCallback): void {
    this.#reporter.fail(error);
    done();
  }
}
