import { createHash } from 'node:crypto';

/** How many characters of CSS one memory stands for, at most. */
const LIMIT = 16 * 1024 * 1024;

/** The key must be made from all that a result depends on. Then no result can be stale. */
export function keyOf(...inputs: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(inputs)).digest('base64');
}

/** Keeps results from one build to the next in this process, and forgets those that were used longest ago. */
export class Memory<Result> {
  readonly #entries = new Map<string, { result: Result; size: number }>();
  #size = 0;

  get(key: string): Result | undefined {
    const entry = this.#entries.get(key);
    if (entry) this.set(key, entry.result, entry.size);
    return entry?.result;
  }

  set(key: string, result: Result, size: number): void {
    this.#forget(key);
    this.#entries.set(key, { result, size });
    this.#size += size;
    for (const oldest of this.#entries.keys()) {
      if (this.#size <= LIMIT) break;
      this.#forget(oldest);
    }
  }

  #forget(key: string): void {
    this.#size -= this.#entries.get(key)?.size ?? 0;
    this.#entries.delete(key);
  }
}
