import { BranchDriver, originOf } from './branch-driver.js';
import type { BranchStream, RouterLink, SentFile } from './branch-driver.js';

type Callback = (error?: unknown, result?: unknown) => void;
type StreamHook = (...args: unknown[]) => unknown;
type StreamHooks = Partial<Record<'_transform' | '_flush', StreamHook>>;

/** Whether every write leads to one call of `_transform`, as in Node, through2, readable-stream and streamx. */
export function isTransform(stream: object): boolean {
  if (Object.hasOwn(stream, 'write') || Object.hasOwn(stream, '_write')) return false;
  let writer: object | null = stream;
  while (writer && !Object.hasOwn(writer, '_write')) writer = Object.getPrototypeOf(writer);
  return writer !== null && Object.hasOwn(writer, '_transform');
}

/** A branch that says when it is done with each file. It is given one at a time, so every result has a known cause. */
export class TransformDriver extends BranchDriver {
  readonly #backlog: (SentFile & { file: unknown })[] = [];
  #current: SentFile | undefined;
  #hasResult = false;
  #isInputOver = false;
  #isFeeding = false;
  #isFlushing = false;

  constructor(stream: BranchStream, router: RouterLink) {
    super(stream, router);
    const steps = stream as StreamHooks;
    const { _transform: transform, _flush: flush } = steps;
    steps._transform = (...args) => this.#callStep(transform, args, () => this.#transformed());
    if (typeof flush !== 'function') return;
    steps._flush = (...args) => {
      this.#isFlushing = true;
      this.#callStep(flush, args, () => this.#collect());
      this.#collect();
      this.#isFlushing = false;
    };
  }

  send(file: unknown): void {
    this.#backlog.push({ file, slot: this.router.order.reserve('working'), origin: originOf(file) });
    this.#feed();
  }

  end(): void {
    this.#isInputOver = true;
    this.#feed();
  }

  receive(file: unknown): void {
    const { order } = this.router;
    const index = this.#causeOf(file);
    this.closeOldest(index === -1 ? this.sentFiles.length : index);
    const cause = index === -1 ? undefined : this.sentFiles[0];
    if (!cause) return order.append(file);
    order.fill(cause.slot, file);
    if (cause === this.#current) this.#hasResult = true;
    else if (cause.origin === originOf(file)) this.closeOldest(1);
  }

  isAwaited(): boolean {
    return this.#current !== undefined || this.isEnding;
  }

  unfinished(): SentFile[] {
    return this.#current ? [this.#current, ...this.#backlog] : this.#backlog;
  }

  /** The index of the sent file that a result belongs to, or -1 for one that sums up the set and so goes last. */
  #causeOf(file: unknown): number {
    if (this.#isFlushing) return -1;
    const origin = originOf(file);
    const newest = this.sentFiles.length - 1;
    if (this.#current && this.#current.origin === origin) return newest;
    const index = this.sentFiles.findIndex((sent) => sent.origin === origin);
    if (index !== -1 || this.isEnding) return index;
    return this.#current ? newest : 0;
  }

  /** An error passed to the callback would destroy a modern stream, so it is emitted instead. */
  #callStep(step: StreamHook | undefined, args: unknown[], after: () => void): unknown {
    const callback = args.pop() as Callback;
    return step?.call(this.stream, ...args, (error: unknown, result: unknown) => {
      if (error) this.stream.emit('error', error);
      callback(null, error ? undefined : result);
      after();
    });
  }

  #transformed(): void {
    this.#collect();
    const sent = this.#current;
    if (!sent || this.isDone) return;
    this.#current = undefined;
    if (this.hasFailed) this.restartWatchdog();
    this.hasFailed = false;
    sent.slot.progress = 'withheld';
    if (this.#hasResult) this.closeOldest(this.sentFiles.length);
    this.#feed();
    this.router.proceed();
  }

  /** Results pushed during a write wait in the branch's buffer. Reading them emits them. */
  #collect(): void {
    while (this.stream.read?.() != null);
  }

  #feed(): void {
    // A synchronous transform calls back inside `write`. A loop keeps the stack flat.
    if (this.#isFeeding) return;
    this.#isFeeding = true;
    while (!this.#current && !this.isDone) {
      const next = this.#backlog.shift();
      if (!next) break;
      this.#current = { slot: next.slot, origin: next.origin };
      this.#hasResult = false;
      this.track(this.#current);
      this.stream.write(next.file);
    }
    this.#isFeeding = false;

    if (!this.#isInputOver || this.#current || this.isEnding || this.isDone) return;
    this.isEnding = true;
    this.stream.end();
  }
}
