import { Transform, type TransformCallback } from 'node:stream';
import { setImmediate } from 'node:timers';
import { giveTurn, isTurnDue } from '../event-loop.js';

/** Writes one file and pushes it on. It returns a promise only if it has to wait. */
type Write = (file: unknown, stream: OutputStream) => Promise<void> | undefined;

/** A transform that drains itself while nobody reads it, since it is usually the end of a pipeline. */
export class OutputStream extends Transform {
  readonly #write: Write;
  #aborter: AbortController | undefined;

  constructor(write: Write) {
    super({ objectMode: true });
    this.#write = write;
    this.on('removeListener', (event) => {
      if (event === 'data' || event === 'readable') this.#drainSoon();
    });
    this.#drainSoon();
  }

  /** Aborts when the stream is destroyed. */
  get signal(): AbortSignal {
    this.#aborter ??= new AbortController();
    if (this.destroyed) this.#aborter.abort();
    return this.#aborter.signal;
  }

  override _transform(file: unknown, _encoding: string, done: TransformCallback): void {
    let waiting: Promise<void> | undefined;
    try {
      waiting = this.#write(file, this) ?? (isTurnDue() ? giveTurn() : undefined);
    } catch (error) {
      return done(error as Error);
    }
    if (waiting) waiting.then(() => done(), done);
    else done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#aborter?.abort();
    done(error);
  }

  #drainSoon(): void {
    setImmediate(() => {
      if (this.listenerCount('data') + this.listenerCount('readable') === 0) this.resume();
    });
  }
}
