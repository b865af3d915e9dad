import { Transform, type TransformCallback } from 'node:stream';
import { isVinyl, type GalvatronError, type VinylFile } from '@galvatron/core';
import { bufferContents } from '@galvatron/core/scan';
import { globalizeError, PLUGIN } from './errors.js';
import { globalizeFile, type Context } from './globalize-file.js';
import { isScript } from './is-script.js';
import type { GlobalizeOptions } from './options.js';
import { createScanner } from './scanner.js';

export class GlobalizeStream extends Transform {
  readonly #context: Context;
  #hasFailed = false;

  constructor(options: GlobalizeOptions) {
    super({ objectMode: true });
    this.#context = { options, scanner: createScanner(), warn: (warning) => this.#warn(warning) };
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

  #warn(warning: GalvatronError): void {
    if (!this.emit('warning', warning)) console.warn(`${PLUGIN}: warning: ${warning.message}`);
  }

  /** Passing the error to `done` would destroy the stream, and gulp-plumber would wait for ever. */
  #fail(error: unknown, done: TransformCallback): void {
    // gulp listens for one error only. A second, from a file that was already on its way, would crash the process.
    const isHeard = !this.#hasFailed || this.listenerCount('error') > 0;
    this.#hasFailed = true;
    if (isHeard) this.emit('error', error);
    done();
  }
}
