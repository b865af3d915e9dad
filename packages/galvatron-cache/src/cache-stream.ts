import { Duplex, type Readable } from 'node:stream';
import type { GalvatronError, VinylFile } from '@galvatron/core';

/** Where a run sends its results. */
export interface Outlet {
  emit(file: VinylFile): void;
  /** Reports a failure and goes on, as gulp plugins do, so that gulp-plumber can keep the build going. */
  fail(error: unknown): void;
  warn(warning: GalvatronError): void;
  /** A promise while the reader is behind. */
  congestion(): Promise<void> | undefined;
}

export interface Worker {
  take(files: unknown[]): Promise<void>;
  finish(): Promise<void>;
  abandon(): void;
}

type Callback = (error?: Error | null) => void;

/** The lookups for this many files go out together, so a distant store costs one round trip for them all. */
export const BATCH = 64;

export class CacheStream extends Duplex {
  readonly #worker: Worker;
  #hasFailed = false;
  #relieve: (() => void) | undefined;
  #congestion: Promise<void> | undefined;

  constructor(start: (outlet: Outlet) => Worker) {
    super({ objectMode: true, writableHighWaterMark: BATCH });
    this.on('pipe', (source) => this.#keepErrorsAudible(source));
    this.#worker = start({
      emit: (file) => {
        if (this.destroyed || this.push(file)) return;
        this.#congestion ??= new Promise((resolve) => (this.#relieve = resolve));
      },
      fail: (error) => this.#fail(error),
      warn: (warning) => {
        if (!this.emit('warning', warning)) console.warn(`${warning.plugin}: warning: ${warning.message}`);
      },
      congestion: () => this.#congestion,
    });
  }

  override _read(): void {
    this.#congestion = undefined;
    this.#relieve?.();
  }

  override _writev(chunks: { chunk: unknown }[], callback: Callback): void {
    settle(this.#worker.take(chunks.map(({ chunk }) => chunk)), callback);
  }

  override _final(callback: Callback): void {
    settle(this.#worker.finish(), (error) => {
      if (!error) this.push(null);
      callback(error);
    });
  }

  override _destroy(error: Error | null, callback: Callback): void {
    this.#worker.abandon();
    this._read();
    callback(error);
  }

  /**
   * gulp 5's `src` is a streamx stream, whose `pipe` listens for our errors in order to fail with them.
   * Once it has ended it cannot, and would swallow them: the task would succeed with a file missing.
   */
  #keepErrorsAudible(source: Readable): void {
    const listener = this.listeners('error').at(-1) as (() => void) | undefined;
    if ('_duplexState' in source && listener) source.once('end', () => this.off('error', listener));
  }

  /** gulp listens for one error only. A second, from a file that was already here, would end the process. */
  #fail(error: unknown): void {
    const isHeard = !this.#hasFailed || this.listenerCount('error') > 0;
    this.#hasFailed = true;
    if (isHeard && !this.destroyed) this.emit('error', error);
  }
}

/** Leaves the promise chain first, so that what a listener throws is not taken for a rejection. */
function settle(work: Promise<void>, callback: Callback): void {
  work.then(
    () => process.nextTick(callback),
    (error) => process.nextTick(callback, error),
  );
}
