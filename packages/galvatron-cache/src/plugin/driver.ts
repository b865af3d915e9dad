import { Transform } from 'node:stream';
import type { VinylFile } from '@galvatron/core';
import { cacheError } from '../errors.js';
import type { PluginStream } from '../types.js';

/**
 * How much a stream tells about its work.
 * - `plain`: a Transform with no flush. When it calls back, it has said all that it will about the file.
 * - `flushing`: a Transform that may also keep files, or what it learned from them, until the end.
 * - `opaque`: an old-style stream or a chain of streams, which never says that a file is done.
 */
export type PluginKind = 'plain' | 'flushing' | 'opaque';

interface Settings {
  /** Whether to wait for an opaque stream's answer to each file. */
  waitsForAnswers(): boolean;
  onFile(file: VinylFile): void;
  /** `handled` means that the gulpfile listens on the plugin itself, as in `sass().on('error', …)`. */
  onError(error: unknown, handled: boolean): void;
}

/** How long an opaque stream may be silent before we take it that no answer is coming. */
const ANSWER_TIMEOUT = 1000;

/** Feeds a plugin one file at a time. */
export class PluginDriver {
  readonly kind: PluginKind;
  /** The plugin has ended or was destroyed, and takes no more files. */
  stopped = false;
  readonly stream: Transform;
  readonly #settings: Settings;
  #timedOut = false;
  #failed = false;
  #onAnswer: (() => void) | undefined;
  #onStop: (() => void) | undefined;

  constructor(plugin: PluginStream, settings: Settings) {
    const stream = plugin as Transform;
    this.kind = kindOf(stream);
    this.stream = stream;
    this.#settings = settings;

    stream.on('error', (error) => this.#fail(error, stream.listenerCount('error') > 1));
    stream.on('end', () => this.#stop());
    stream.on('close', () => this.#closed());
    stream.on('data', (file: VinylFile) => {
      // A plugin may go on changing a file in the lines after it has pushed it.
      queueMicrotask(() => settings.onFile(file));
      this.#onAnswer?.();
    });
  }

  /** Settles when the plugin's outputs for this file have been passed on, as far as can be told. */
  async feed(file: VinylFile): Promise<void> {
    await (this.kind === 'opaque' ? this.#feedOpaque(file) : this.#feedTransform(file));
  }

  async end(): Promise<void> {
    if (this.stopped) return;
    await new Promise<void>((resolve) => {
      this.#onStop = resolve;
      this.#attempt(() => this.stream.end());
    });
  }

  destroy(): void {
    if (this.stopped) return;
    this.#stop();
    this.stream.destroy?.();
  }

  async #feedTransform(file: VinylFile): Promise<void> {
    const failure = await new Promise<unknown>((resolve) => {
      this.#onStop = () => resolve(undefined);
      this.#attempt(() => this.stream.write(file, resolve));
    });
    // The error event and the closing follow the callback, and belong to this file too.
    if (failure) await new Promise(setImmediate);
    // Reading hands whatever is still buffered to the data listener.
    while (!this.stopped && this.stream.read() !== null) continue;
  }

  async #feedOpaque(file: VinylFile): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((resolve) => {
      this.#onAnswer = resolve;
      this.#onStop = resolve;
      this.#attempt(() => this.stream.write(file));
      if (this.#timedOut || !this.#settings.waitsForAnswers()) return resolve();
      timer = setTimeout(() => {
        this.#timedOut = true;
        resolve();
      }, ANSWER_TIMEOUT);
    });
    clearTimeout(timer);
    // Further outputs for the same file are usually right behind the first.
    await new Promise(setImmediate);
  }

  #attempt(call: () => void): void {
    try {
      call();
    } catch (error) {
      this.#stop();
      this.#fail(error, false);
    }
  }

  #fail(error: unknown, handled: boolean): void {
    this.#failed = true;
    this.#onAnswer?.();
    this.#settings.onError(error, handled);
  }

  #closed(): void {
    // Old-style streams close once they are ended, and some do so just before their `end` event.
    setImmediate(() => {
      const unexplained = !this.stopped && !this.#failed;
      this.#stop();
      if (unexplained)
        this.#fail(cacheError('PLUGIN_CLOSED', 'The plugin closed before it had finished.'), false);
    });
    if (this.#failed) this.#stop();
  }

  #stop(): void {
    this.stopped = true;
    this.#onStop?.();
  }
}

function kindOf(stream: Transform): PluginKind {
  // streamx has a Transform too, but its `write` takes no callback.
  if (typeof stream._transform !== 'function' || stream.write.length < 2) return 'opaque';
  const hasFinal = stream._final !== undefined && stream._final !== Transform.prototype._final;
  return typeof stream._flush === 'function' || hasFinal || Object.hasOwn(stream, 'end')
    ? 'flushing'
    : 'plain';
}
