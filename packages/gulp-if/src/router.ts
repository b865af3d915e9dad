import { Duplex } from 'node:stream';
import { Reporter, warnIfStalledAtExit } from '@galvatron/core';
import { isObject } from '#libs/options';
import type { FileTest } from './condition.js';
import { FileOrder, type FileProgress } from './file-order.js';
import {
  originOf,
  stoppedError,
  type BranchStream,
  type RouterLink,
  type BranchDriver,
} from './branch-driver.js';
import { OpaqueDriver } from './opaque-driver.js';
import { isTransform, TransformDriver } from './transform-driver.js';

/** A stream of any library. Their declarations disagree, so only what all have is asked for. */
interface AnyStream {
  write(...args: never[]): unknown;
  end(...args: never[]): unknown;
}

/** A plugin's stream, or a function that makes it when the first file needs it. */
export type Branch = AnyStream | (() => AnyStream);

/** Input pauses when this many files queue behind one that a transform is working on. */
const MAX_QUEUED = 64;
/** A withheld file is presumed dropped when this many queue behind it. */
const MAX_HELD = 1024;
/** The milliseconds of silence, in and out, after which a file is presumed dropped. */
const SILENCE_LIMIT_MS: Record<FileProgress, number> = { withheld: 50, unknown: 2000, working: Infinity };

export function isBranch(value: unknown): value is BranchStream {
  return isObject(value) && typeof value.write === 'function' && typeof value.on === 'function';
}

/** The stream that gulp-if returns: it routes each file, and merges the results in input order. */
export class Router extends Duplex {
  readonly #reporter = new Reporter(this);
  readonly #test: FileTest;
  readonly #branch: Branch | undefined;
  readonly #otherwise: Branch | undefined;
  readonly #drivers = new Map<Branch, BranchDriver>();
  readonly #order = new FileOrder((file) => {
    this.#isWanted = this.push(file);
  });
  #isWanted = true;
  #nextWrite: (() => void) | undefined;
  #finish: (() => void) | undefined;
  #silence: NodeJS.Timeout | undefined;

  constructor(test: FileTest, branch?: Branch | null, otherwise?: Branch | null) {
    super({ objectMode: true });
    warnIfStalledAtExit(this, 'gulp-if', 'gulpIf()');
    this.#test = test;
    this.#branch = branch || undefined;
    this.#otherwise = otherwise || undefined;
    for (const given of new Set([this.#branch, this.#otherwise])) {
      if (given && typeof given !== 'function') this.#open(given);
    }
  }

  override _write(file: unknown, _: BufferEncoding, next: () => void): void {
    clearTimeout(this.#silence);
    let verdict: unknown;
    try {
      verdict = this.#test(file);
    } catch (error) {
      return this.#skip(error, next);
    }
    if (!isObject(verdict) || typeof verdict.then !== 'function') {
      return this.#route(file, verdict, next);
    }
    // Leaving the promise first keeps what later stages throw from becoming a rejection.
    Promise.resolve(verdict).then(
      (answer) => process.nextTick(() => this.#route(file, answer, next)),
      (error) => process.nextTick(() => this.#skip(error, next)),
    );
  }

  override _read(): void {
    this.#isWanted = true;
    this.#proceed();
  }

  override _final(finish: () => void): void {
    this.#finish = finish;
    for (const driver of this.#drivers.values()) driver.end();
    this.#proceed();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    clearTimeout(this.#silence);
    for (const driver of this.#drivers.values()) driver.destroy();
    done(error);
  }

  #route(file: unknown, verdict: unknown, next: () => void): void {
    if (this.destroyed) return;
    const branch = verdict ? this.#branch : this.#otherwise;
    let driver = branch && this.#drivers.get(branch);
    if (typeof branch === 'function' && (!driver || driver.isDone)) {
      try {
        driver = this.#open(branch);
      } catch (error) {
        return this.#skip(error, next);
      }
    }
    if (driver?.isDone) return this.#skip(stoppedError([originOf(file)]), next);
    if (driver) driver.send(file);
    else this.#order.append(file);
    this.#nextWrite = next;
    this.#proceed();
  }

  #open(branch: Branch): BranchDriver {
    const stream: unknown = typeof branch === 'function' ? branch() : branch;
    if (!isBranch(stream)) {
      throw new TypeError(
        `gulp-if: a branch must be a stream or a function that returns one, not ${typeof stream}`,
      );
    }
    // `src` waits for input only if it learns that it is piped into before it is read.
    stream.emit('pipe', this);
    const router: RouterLink = {
      order: this.#order,
      report: (error) => this.#report(error),
      proceed: () => this.#proceed(),
    };
    const driver = new (isTransform(stream) ? TransformDriver : OpaqueDriver)(stream, router);
    this.#drivers.set(branch, driver);
    return driver;
  }

  #skip(error: unknown, next: () => void): void {
    this.#report(error);
    this.#nextWrite = next;
    this.#proceed();
  }

  /** Emits the error without destroying the stream, so that after gulp-plumber the other files flow on. */
  #report(error: unknown): void {
    this.#reporter.fail(error || new Error(`gulp-if: failed with ${String(error)}`));
  }

  #proceed(): void {
    if (this.destroyed) return;
    const order = this.#order;
    while (order.size >= MAX_HELD && order.head?.isOpen && order.head.progress === 'withheld') {
      order.close(order.head);
    }

    const next = this.#nextWrite;
    if (next && this.#hasRoom()) {
      this.#nextWrite = undefined;
      next();
    }
    const finish = this.#finish;
    if (finish && !order.head && [...this.#drivers.values()].every((driver) => driver.isDone)) {
      this.#finish = undefined;
      this.push(null);
      finish();
    }
    this.#awaitSilence();
  }

  #hasRoom(): boolean {
    // With no reader at all, waiting for one would keep `finish` from ever coming.
    if (!this.#isWanted && this.readableFlowing !== null) return false;
    if (this.#order.size >= MAX_QUEUED && this.#order.head?.progress === 'working') return false;
    for (const driver of this.#drivers.values()) if (driver.isFull) return false;
    return true;
  }

  /** An input that never ends, such as a watcher's, must not be held up for good by a dropped file. */
  #awaitSilence(): void {
    clearTimeout(this.#silence);
    const order = this.#order;
    if (!order.head || this.writableLength > 0 || this.writableEnded) return;
    const delay = SILENCE_LIMIT_MS[order.head.progress];
    if (delay === Infinity) return;
    this.#silence = setTimeout(() => {
      while (order.head && SILENCE_LIMIT_MS[order.head.progress] <= delay) order.close(order.head);
      this.#proceed();
    }, delay);
  }
}
