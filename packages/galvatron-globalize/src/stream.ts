import { Transform, type TransformCallback } from 'node:stream';
import { isVinyl, Reporter, type VinylFile } from '@galvatron/core';
import { bufferContents } from '@galvatron/core/scan';
import { globalizeError, PLUGIN } from './errors.js';
import { globalizeFile, type Context } from './globalize-file.js';
import { isScript } from './is-script.js';
import type { GlobalizeOptions } from './options.js';
import { createScanner } from './scanner.js';

export class GlobalizeStream extends Transform {
  readonly #context: Context;
  readonly #reporter = new Reporter(this);

  constructor(options: GlobalizeOptions) {
    super({ objectMode: true });
    this.#context = { options, scanner: createScanner(), warn: (warning) => this.#reporter.warn(warning) };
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

  #globalize(file: VinylFile, done: TransformCallback): void {
    try {
      globalizeFile(file, this.#context);
    } catch (error) {
      return this.#fail(error, done);
    }
    done(null, file);
  }

  #fail(error: unknown, done: TransformCallback): void {
    this.#reporter.fail(error);
    done();
  }
}
