import type { Duplex, Readable } from 'node:stream';
import type { GalvatronError } from '#contracts';

/** How a plugin's stream tells gulp of its failures and warnings. */
export class Reporter {
  readonly #stream: Duplex;
  #hasFailed = false;

  constructor(stream: Duplex) {
    this.#stream = stream;
    stream.on('pipe', (source: Readable) => this.#keepErrorsAudible(source));
  }

  /** Emits the error and leaves the stream open, so that gulp-plumber can keep the build going. */
  fail(error: unknown): void {
    // gulp listens for one error only. A second, from a file that was already on its way, would end the process.
    const isHeard = !this.#hasFailed || this.#stream.listenerCount('error') > 0;
    this.#hasFailed = true;
    if (isHeard && !this.#stream.destroyed) this.#stream.emit('error', error);
  }

  warn(warning: GalvatronError): void {
    if (!this.#stream.emit('warning', warning)) printWarning(warning);
  }

  /**
   * gulp 5's `src` is a streamx stream, whose `pipe` listens for our errors in order to fail with them.
   * Once it has ended it cannot, and would swallow them: the task would succeed with files missing.
   */
  #keepErrorsAudible(source: Readable): void {
    const listener = this.#stream.listeners('error').at(-1) as (() => void) | undefined;
    if ('_duplexState' in source && listener) source.once('end', () => this.#stream.off('error', listener));
  }
}

export function printWarning({ plugin, message }: GalvatronError): void {
  console.warn(`${plugin}: warning: ${message}`);
}
