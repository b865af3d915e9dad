import type { Duplex } from 'node:stream';
import { GalvatronError, type VinylFile } from '@galvatron/core';
import type { FileOrder, Place } from './file-order.js';

/** Any stream at all: only Node's own have every member of `Duplex`. */
export type BranchStream = NodeJS.WritableStream & Partial<Omit<Duplex, keyof NodeJS.WritableStream>>;

export interface Junction {
  order: FileOrder;
  report(error: unknown): void;
  /** Called whenever a lane may have made room or finished. */
  proceed(): void;
}

/** A file that was sent into a branch. */
export interface Ticket {
  place: Place;
  origin: unknown;
}

/** How long a branch may keep us waiting after an error before it counts as broken, in milliseconds. */
const RECOVERY_TIME = 5000;

/** Feeds one branch and puts what comes out in its place. The branch's own order is never changed. */
export abstract class Lane {
  isDone: boolean;
  /** Whether the branch has asked for a pause. */
  isFull = false;
  protected readonly stream: BranchStream;
  protected readonly junction: Junction;
  /** The files written to the branch that may still give results, oldest first. */
  protected readonly tickets: Ticket[] = [];
  protected isEnding = false;
  protected hasFailed = false;
  #watchdog: NodeJS.Timeout | undefined;

  constructor(stream: BranchStream, junction: Junction) {
    this.stream = stream;
    this.junction = junction;
    // A stream left over from an earlier run would ignore writes without a word.
    this.isDone = Boolean(stream.destroyed) || stream.writable === false;
    stream.on('error', (error: unknown) => {
      this.hasFailed = true;
      this.watch();
      junction.report(error);
    });
    stream.on('data', (file: unknown) => {
      if (this.isDone) return;
      this.receive(file);
      junction.proceed();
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
  protected abstract receive(file: unknown): void;
  /** Whether nothing more can happen until the branch acts. */
  protected abstract isAwaited(): boolean;
  /** The files that are lost if the branch stops now. */
  protected abstract unfinished(): Ticket[];

  destroy(): void {
    clearTimeout(this.#watchdog);
    if (this.isDone) return;
    this.isDone = true;
    this.stream.destroy?.();
  }

  /** Records a file as it is written, and forgets those that were presumed dropped. */
  protected track(ticket: Ticket): void {
    while (this.tickets[0]?.place.isOpen === false) this.tickets.shift();
    this.tickets.push(ticket);
  }

  /** A result for one file means that the files before it have given all they will. */
  protected closeOldest(count: number): void {
    if (count === 0) return;
    for (const { place } of this.tickets.splice(0, count)) this.junction.order.close(place);
  }

  /** An error leaves some streams neither working nor ended. Only their silence shows it. */
  protected watch(): void {
    clearTimeout(this.#watchdog);
    if (!this.hasFailed || this.isDone || !this.isAwaited()) return;
    this.#watchdog = setTimeout(() => this.#abandon(), RECOVERY_TIME);
  }

  #abandon(): void {
    if (this.isDone) return;
    const lost = this.unfinished();
    // One file and one error need no second report.
    if (!this.hasFailed || lost.length > 1)
      this.junction.report(stoppedError(lost.map(({ origin }) => origin)));
    this.#close();
  }

  #finish(): void {
    if (!this.isEnding && this.isAwaited()) this.#abandon();
    else if (!this.isDone) this.#close();
  }

  #close(): void {
    clearTimeout(this.#watchdog);
    const tickets = [...this.tickets.splice(0), ...this.unfinished()];
    this.isFull = false;
    this.isDone = true;
    for (const { place } of tickets) this.junction.order.close(place);
    this.junction.proceed();
  }
}

/** What a file shares with its clones and renamed forms: its first path. Anything else stands for itself. */
export function originOf(file: unknown): unknown {
  return (file as Partial<VinylFile> | undefined)?.history?.[0] ?? file;
}

export function stoppedError(origins: unknown[]): GalvatronError {
  const names = origins.map((origin) => (typeof origin === 'string' ? origin : 'a value with no path'));
  const loss = names.length > 0 ? ` These did not come through: ${names.join(', ')}.` : '';
  return new GalvatronError(
    `The branch has ended or failed.${loss} A branch given as a function, () => plugin(), is made anew when needed.`,
    { plugin: 'gulp-if', code: 'BRANCH_STOPPED' },
  );
}
