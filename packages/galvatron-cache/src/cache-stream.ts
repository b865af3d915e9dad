import { Duplex } from 'node:stream';
import { Reporter, type GalvatronError, type VinylFile } from '@galvatron/core';

/** The readable side of the cache's stream, and its events. */
export interface StreamOutput {
  emit(file: VinylFile): void;
  /** Reports a failure and goes on, as gulp plugins do, so that gulp-plumber can keep the build going. */
  fail(error: unknown): void;
  warn(warning: GalvatronError): void;
  /** A promise while the reader is behind. */
  congestion(): Promise<void> | undefined;
  hasReader(): boolean;
}

/** What the writable side of the cache's stream hands its files to. */
export interface FileConsumer {
  take(files: unknown[]): Promise<void>;
  finish(): Promise<void>;
  abandon(): void;
}

type Callback = (error?: Error | null) => void;

/** The lookups for this many files go out together, so a distant store costs one round trip for them all. */
export const BATCH = 64;

export class CacheStream<Consumer extends FileConsumer> extends Duplex {
  readonly #consumer: Consumer;
  #endCongestion: (() => void) | undefined;
  #congestion: Promise<void> | undefined;

  constructor(start: (output: StreamOutput) => Consumer) {
    super({ objectMode: true, writableHighWaterMark: BATCH });
    const reporter = new Reporter(this);
    this.#consumer = start({
      emit: (file) => {
        if (this.destroyed || this.push(file)) return;
        this.#congestion ??= new Promise((resolve) => {
          this.#endCongestion = resolve;
        });
      },
      fail: (error) => reporter.fail(error),
      warn: (warning) => reporter.warn(warning),
      congestion: () => this.#congestion,
      hasReader: () => this.readableFlowing !== null,
    });
  }

  /** Adds a property that is computed when it is read, and that logging the stream does not read. */
  defineLazily(name: string, read: (consumer: Consumer) => unknown): void {
    if (name in this) return;
    Object.defineProperty(this, name, {
      configurable: true,
      get: () => read(this.#consumer),
      set: (value) => Object.defineProperty(this, name, { value, writable: true, enumerable: true }),
    });
  }

  override _read(): void {
    this.#congestion = undefined;
    this.#endCongestion?.();
  }

  override _writev(chunks: { chunk: unknown }[], callback: Callback): void {
    settle(this.#consumer.take(chunks.map(({ chunk }) => chunk)), callback);
  }

  override _final(callback: Callback): void {
    settle(this.#consumer.finish(), (error) => {
      if (!error) this.push(null);
      callback(error);
    });
  }

  override _destroy(error: Error | null, callback: Callback): void {
    this.#consumer.abandon();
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
