import { Transform, type TransformCallback } from 'node:stream';
import { setImmediate } from 'node:timers';
import { leadsToUnreadStream, warnIfStalledAtExit } from '@galvatron/core';
import { yieldToEventLoop, isYieldDue } from '../event-loop.js';
import { goOnIfUnread, stopWaiting } from './blocked-streams.js';

/** Writes one file and pushes it on. It returns a promise only if it has to wait. */
type WriteFile = (file: unknown, stream: OutputStream) => Promise<void> | undefined;

type Listener = Parameters<Transform['off']>[1];

/**
 * A transform that drains itself while nobody reads it, since it is usually the end of a pipeline.
 * If it is piped to a plugin that nobody reads, it writes on, and keeps the files for a reader that may yet come.
 */
export class OutputStream extends Transform {
  readonly #write: WriteFile;
  #aborter: AbortController | undefined;

  constructor(name: 'dest' | 'symlink', write: WriteFile) {
    super({ objectMode: true });
    this.#write = write;
    this.#drainSoon();
    warnIfStalledAtExit(this, 'vinyl-fs', `${name}()`);
  }

  /** Aborts when the stream is destroyed. */
  get signal(): AbortSignal {
    this.#aborter ??= new AbortController();
    if (this.destroyed) this.#aborter.abort();
    return this.#aborter.signal;
  }

  // Node emits no `removeListener` event when a stream's last `data` listener goes.
  override removeListener(event: string | symbol, listener: Listener): this {
    if (event === 'data' || event === 'readable') this.#drainSoon();
    return super.removeListener(event, listener);
  }

  override off(event: string | symbol, listener: Listener): this {
    return this.removeListener(event, listener);
  }

  override removeAllListeners(...event: [(string | symbol)?]): this {
    this.#drainSoon();
    return super.removeAllListeners(...event);
  }

  override _transform(file: unknown, _encoding: string, done: TransformCallback): void {
    let waiting: Promise<void> | undefined;
    try {
      waiting = this.#write(file, this) ?? (isYieldDue() ? yieldToEventLoop() : undefined);
    } catch (error) {
      return done(error as Error);
    }
    if (waiting) waiting.then(() => this.#finishFile(done), done);
    else this.#finishFile(done);
  }

  override _read(size: number): void {
    stopWaiting(this);
    super._read(size);
  }

  /** `pipeline` calls back on its last stream's `finish`. One more turn lets `end` come before that. */
  override _final(done: () => void): void {
    this.push(null);
    setImmediate(done);
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    stopWaiting(this);
    this.#aborter?.abort();
    done(error);
  }

  /** While a transform's output is full, it takes the next file only once `_read` is called. */
  #finishFile(done: TransformCallback): void {
    const isFull = this.readableLength >= this.readableHighWaterMark;
    if (isFull && !this.destroyed) goOnIfUnread(this, () => this._read(0));
    done();
    if (isFull && leadsToUnreadStream(this)) process.nextTick(() => this._read(0));
  }

  #drainSoon(): void {
    setImmediate(() => {
      if (this.listenerCount('data') + this.listenerCount('readable') === 0) this.resume();
    });
  }
}
