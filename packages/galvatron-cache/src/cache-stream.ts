import { Duplex } from 'node:stream';
import { Reporter, type GalvatronError, type VinylFile } from '@galvatron/core';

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
  #relieve: (() => void) | undefined;
  #congestion: Promise<void> | undefined;

  constructor(start: (outlet: Outlet) => Worker) {
    super({ objectMode: true, writableHighWaterMark: BATCH });
    const reporter = new Reporter(this);
    this.#worker = start({
      emit: (file) => {
        if (this.destroyed || this.push(file)) return;
        this.#congestion ??= new Promise((resolve) => (this.#relieve = resolve));
      },
      fail: (error) => reporter.fail(error),
      warn: (warning) => reporter.warn(warning),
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
}

/** Leaves the promise chain first, so that what a listener throws is not taken for a rejection. */
function settle(work: Promise<void>, callback: Callback): void {
  work.then(
    () => process.nextTick(callback),
    (error) => process.nextTick(callback, error),
  );
}
