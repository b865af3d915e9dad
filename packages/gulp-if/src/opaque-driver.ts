import { BranchDriver, originOf } from './branch-driver.js';
import type { BranchStream, RouterLink, SentFile } from './branch-driver.js';

/** A branch that does not say when it is done with a file, such as a lazypipe. Results are traced by origin. */
export class OpaqueDriver extends BranchDriver {
  /** The oldest of the sent files, once it has a result. */
  #answered: SentFile | undefined;
  #keepsOrigins = false;

  constructor(stream: BranchStream, router: RouterLink) {
    super(stream, router);
    stream.on('drain', () => {
      this.isFull = false;
      this.restartWatchdog();
      router.proceed();
    });
  }

  send(file: unknown): void {
    this.track({ slot: this.router.order.reserve('unknown'), origin: originOf(file) });
    // `drain` may come before `write` returns.
    this.isFull = true;
    if (this.stream.write(file) !== false) this.isFull = false;
    this.restartWatchdog();
  }

  end(): void {
    if (this.isEnding || this.isDone) return;
    this.isEnding = true;
    this.restartWatchdog();
    this.stream.end();
  }

  receive(file: unknown): void {
    this.restartWatchdog();
    const origin = originOf(file);
    let index = this.sentFiles.findIndex((sent) => sent !== this.#answered && sent.origin === origin);
    if (index !== -1) this.#keepsOrigins = true;
    else if (this.#answered && this.#answered.origin === origin) this.#keepsOrigins = true;
    // A branch that makes every file anew is assumed to give one result for each input.
    else if (!this.#keepsOrigins) index = this.sentFiles.findIndex((sent) => sent !== this.#answered);

    const cause = this.sentFiles[Math.max(index, 0)];
    if (!cause) return this.router.order.append(file);
    if (index !== -1) this.#answer(cause, index);
    this.router.order.fill(cause.slot, file);
  }

  isAwaited(): boolean {
    return this.isFull || this.isEnding;
  }

  unfinished(): SentFile[] {
    return this.sentFiles.filter((sent) => sent !== this.#answered);
  }

  /** The slot stays open to the end of this turn of the event loop, for a companion such as the file's source map. */
  #answer(sent: SentFile, index: number): void {
    this.#answered = sent;
    this.closeOldest(index);
    setImmediate(() => {
      if (this.sentFiles[0] !== sent) return;
      this.closeOldest(1);
      this.router.proceed();
    });
  }
}
