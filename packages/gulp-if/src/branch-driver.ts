import type { Duplex } from 'node:stream';
import { GalvatronError } from '@galvatron/core';
import { isObject } from '#libs/options';
import type { FileOrder, OutputSlot } from './file-order.js';

/** Any stream at all: only Node's own have every member of `Duplex`. */
export type BranchStream = { write(file: unknown): boolean } & NodeJS.WritableStream &
  Partial<Omit<Duplex, keyof NodeJS.WritableStream>>;

/** What a driver needs from the stream that routes files to it. */
export interface RouterLink {
  order: FileOrder;
  report(error: unknown): void;
  /** Called whenever a driver may have made room or finished. */
  proceed(): void;
}

/** A file that was sent into a branch. */
export interface SentFile {
  slot: OutputSlot;
  /** See `originOf`. */
  origin: unknown;
}

/** How long a branch may keep us waiting after an error before it counts as broken, in milliseconds. */
const RECOVERY_TIME = 5000;

/** Feeds one branch and puts what comes out in the right slot. The branch's own order is never changed. */
export abstract class BranchDriver {
  isDone: boolean;
  /** Whether the branch has asked for a pause. */
  isFull = false;
  readonly stream: BranchStream;
  readonly router: RouterLink;
  /** The files written to the branch that may still give results, oldest first. */
  readonly sentFiles: SentFile[] = [];
  isEnding = false;
  hasFailed = false;
  #watchdog: NodeJS.Timeout | undefined;

  constructor(stream: BranchStream, router: RouterLink) {
    this.stream = stream;
    this.router = router;
    // A stream left over from an earlier run would ignore writes without a word.
    this.isDone = Boolean(stream.destroyed) || stream.writable === false;
    stream.on('error', (error: unknown) => {
      this.hasFailed = true;
      this.restartWatchdog();
      router.report(error);
    });
    stream.on('data', (file: unknown) => {
      if (this.isDone) return;
      this.receive(file);
      router.proceed();
    });
    // Plugins emit `end` by hand to stop a task after an error, and can carry on afterwards.
    stream.on(stream.read || stream.readable ? 'end' : 'finish', () => {
      if (this.isEnding || stream.readable === false) this.#finish();
    });
    // A chain of streams passes on the `close` of its first, while the rest are still at work.
    stream.on('close', () => stream.destroyed && this.#abandon());
    stream.resume?.();
  }

  abstract send(file: unknown): void;
  abstract end(): void;
  abstract receive(file: unknown): void;
  /** Whether nothing more can happen until the branch acts. */
  abstract isAwaited(): boolean;
  /** The files that are lost if the branch stops now. */
  abstract unfinished(): SentFile[];

  destroy(): void {
    clearTimeout(this.#watchdog);
    if (this.isDone) return;
    this.isDone = true;
    this.stream.destroy?.();
  }

  /** Records a file as it is written, and forgets those that were presumed dropped. */
  track(sent: SentFile): void {
    while (this.sentFiles[0]?.slot.isOpen === false) this.sentFiles.shift();
    this.sentFiles.push(sent);
  }

  /** A result for one file means that the files before it have given all they will. */
  closeOldest(count: number): void {
    if (count === 0) return;
    for (const { slot } of this.sentFiles.splice(0, count)) this.router.order.close(slot);
  }

  /** An error leaves some streams neither working nor ended. Only their silence shows it. */
  restartWatchdog(): void {
    clearTimeout(this.#watchdog);
    if (!this.hasFailed || this.isDone || !this.isAwaited()) return;
    this.#watchdog = setTimeout(() => this.#abandon(), RECOVERY_TIME);
  }

  #abandon(): void {
    if (this.isDone) return;
    const lost = this.unfinished();
    // One file and one error need no second report.
    if (!this.hasFailed || lost.length > 1)
      this.router.report(stoppedError(lost.map(({ origin }) => origin)));
    this.#close();
  }

  #finish(): void {
    if (!this.isEnding && this.isAwaited()) this.#abandon();
    else if (!this.isDone) this.#close();
  }

  #close(): void {
    clearTimeout(this.#watchdog);
    const sentFiles = [...this.sentFiles.splice(0), ...this.unfinished()];
    this.isFull = false;
    this.isDone = true;
    for (const { slot } of sentFiles) this.router.order.close(slot);
    this.router.proceed();
  }
}

/** What a file shares with its clones and renamed forms: its first path. Anything else stands for itself. */
export function originOf(file: unknown): unknown {
  return (isObject(file) && Array.isArray(file.history) ? file.history[0] : undefined) ?? file;
}

export function stoppedError(origins: unknown[]): GalvatronError {
  const names = origins.map((origin) => (typeof origin === 'string' ? origin : 'a value with no path'));
  const loss = names.length > 0 ? ` These did not come through: ${names.join(', ')}.` : '';
  return new GalvatronError(
    `The branch has ended or failed.${loss} A branch given as a function, () => plugin(), is made anew when needed.`,
    { plugin: 'gulp-if', code: 'BRANCH_STOPPED' },
  );
}
