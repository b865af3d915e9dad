import { announceChange } from '@galvatron/core';
import type { Change } from './types.js';

/** Runs the task once. It reports its own failures, and so never rejects. */
export type TaskRunner = () => Promise<void>;

/** Gathers changes and turns them into runs that never overlap. */
export class Schedule {
  changes: readonly Change[] = [];
  readonly #runTask: TaskRunner;
  readonly #pending = new Map<string, Change['type']>();
  #state: 'new' | 'idle' | 'busy' | 'stopped' = 'new';
  /** The delay of the latest change. */
  #delay = 0;
  #cancel: (() => void) | undefined;

  constructor(runTask: TaskRunner) {
    this.#runTask = runTask;
  }

  start(): void {
    if (this.#state !== 'new') return;
    this.#takeChanges();
    void this.#runWith([]);
  }

  /** `delay` is how many milliseconds to wait for further changes. */
  add({ type, path }: Change, delay: number): void {
    this.#delay = delay;
    this.#pending.set(path, combine(this.#pending.get(path), type));
    this.#plan();
  }

  stop(): void {
    this.#state = 'stopped';
    this.#cancel?.();
  }

  /** Later changes do not push the run back, so a file that is written all the time cannot starve it. */
  #plan(): void {
    if (this.#state !== 'idle' || this.#pending.size === 0) return;
    this.#state = 'busy';
    this.#cancel = after(this.#delay, () => void this.#runWith(this.#takeChanges()));
  }

  #takeChanges(): Change[] {
    const changes = [...this.#pending].map(([path, type]) => ({ type, path }));
    this.#pending.clear();
    for (const { path } of changes) announceChange(path);
    return changes;
  }

  async #runWith(changes: Change[]): Promise<void> {
    this.#state = 'busy';
    this.changes = changes;
    await this.#runTask();
    if (this.#state !== 'busy') return;
    this.#state = 'idle';
    this.#plan();
  }
}

/** Gives a function that cancels the call. A timer waits for a millisecond at least. */
function after(delay: number, callback: () => void): () => void {
  if (delay === 0) {
    const immediate = setImmediate(callback);
    return () => clearImmediate(immediate);
  }
  const timer = setTimeout(callback, delay);
  return () => clearTimeout(timer);
}

/** A file that came and went still counts as deleted: the run in progress may have read it. */
function combine(earlier: Change['type'] | undefined, later: Change['type']): Change['type'] {
  if (earlier === undefined || later === 'delete') return later;
  return earlier === 'add' ? 'add' : 'change';
}
