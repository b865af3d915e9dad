/** A page that never comes back, or a video that is being streamed, must not stop the builds. */
export const LONGEST_WAIT_FOR_READERS = 5000;

/** Lets the builds and the browsers take turns at the outputs, so that no page gets a half-written file. */
export class OutputLock {
  /** When each began to read. */
  readonly #readers = new Map<Promise<unknown>, number>();
  readonly #writers = new Set<Promise<unknown>>();

  /** Holds back new writers until `done` resolves. */
  addReader(done: Promise<unknown>): void {
    this.#readers.set(done, performance.now());
    void done.then(() => this.#readers.delete(done));
  }

  async whenReadable(): Promise<void> {
    while (this.#writers.size > 0) await Promise.all(this.#writers);
  }

  /** Resolves when the writing may begin. It lasts until `done` resolves. */
  async takeWritingTurn(done: Promise<unknown>): Promise<void> {
    // If another build is writing, the readers are already waiting for that.
    if (this.#writers.size === 0 && this.#readers.size > 0) await this.#whenRead();
    this.#writers.add(done);
    void done.then(() => this.#writers.delete(done));
  }

  async #whenRead(): Promise<void> {
    const readers = [...this.#readers];
    const left =
      Math.max(...readers.map(([, since]) => since)) + LONGEST_WAIT_FOR_READERS - performance.now();
    if (left > 0) await within(left, Promise.all(readers.map(([done]) => done)));
    for (const [done] of readers) this.#readers.delete(done);
  }
}

/** Waits for a promise, but for no longer than this many milliseconds. */
export function within(limit: number, promise: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, limit).unref();
    void promise.then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}
