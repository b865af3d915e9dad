import { Duplex } from 'node:stream';
import { warnIfStalledAtExit } from '@galvatron/core';
import type File from 'vinyl';
import { yieldToEventLoop, isYieldDue } from '../event-loop.js';
import type { GlobMatch } from '../glob/options.js';

type ListMatches = () => Promise<GlobMatch[]>;
type LoadMatch = (match: GlobMatch) => File | Promise<File> | undefined;
type Callback = (error?: Error | null) => void;

/**
 * Passes on what is written to it, then loads its own files as the reader asks for them.
 * All paths are listed before the first is loaded, so a build never picks up its own output.
 */
export class SourceStream extends Duplex {
  readonly #list: ListMatches;
  readonly #load: LoadMatch;
  #matches: Promise<GlobMatch[]> | undefined;
  #hasInput = false;
  #onRead: (() => void) | undefined;

  constructor(list: ListMatches, load: LoadMatch) {
    super({ objectMode: true });
    this.#list = list;
    this.#load = load;
    this.once('pipe', () => {
      this.#hasInput = true;
    });
    warnIfStalledAtExit(this, 'vinyl-fs', 'src()');
    // A missing path is reported even if nobody ever reads.
    process.nextTick(() => {
      if (!this.#hasInput && !this.destroyed) this.#listOnce().catch((error) => this.destroy(error));
    });
  }

  override _write(file: File, _encoding: string, done: Callback): void {
    if (this.push(file)) done();
    else this.#onRead = done;
  }

  override _final(done: Callback): void {
    this.#pushMatches().then(() => done(), done);
  }

  override _read(): void {
    if (!this.#hasInput && !this.writableEnded) this.end();
    const onRead = this.#onRead;
    this.#onRead = undefined;
    onRead?.();
  }

  #listOnce(): Promise<GlobMatch[]> {
    this.#matches ??= this.#list();
    return this.#matches;
  }

  #nextRead(): Promise<void> {
    return new Promise((resolve) => {
      this.#onRead = resolve;
    });
  }

  async #pushMatches(): Promise<void> {
    for (const match of await this.#listOnce()) {
      if (this.destroyed) return;
      const loading = this.#load(match);
      const file = loading instanceof Promise ? await loading : loading;
      if (file && !this.push(file)) await this.#nextRead();
      if (isYieldDue()) await yieldToEventLoop();
    }
    this.push(null);
  }
}
