import type { GalvatronError } from '@galvatron/core';
import { cacheError, messageOf } from '../errors.js';
import type { Store } from '../types.js';

interface Settings {
  timeout: number;
  warn(warning: GalvatronError): void;
  /** The store's folder, if it has one. */
  label: string | undefined;
}

type Operation = 'read' | 'write';

interface Health {
  /** What has failed and not worked since. While anything has, the user has already been warned. */
  failing: Set<Operation>;
  restingUntil: number;
}

/** How long a store that timed out is left alone, so that a build waits for it once and not for every file. */
const REST = 30_000;

/** Shared by all the caches and runs that use a store, so that one outage gives one warning. */
const healthOf = new WeakMap<Store, Health>();

/** Turns whatever a store does wrong, by throwing, rejecting or never answering, into a miss. */
export class GuardedStore {
  readonly #store: Store;
  readonly #settings: Settings;
  readonly #health: Health;
  /** A store that fails now and then would otherwise warn at each relapse. */
  #warned = false;

  constructor(store: Store, settings: Settings) {
    this.#store = store;
    this.#settings = settings;
    this.#health = healthOf.get(store) ?? { failing: new Set(), restingUntil: 0 };
    healthOf.set(store, this.#health);
  }

  get(key: string): Promise<unknown> {
    return this.#attempt('read', () => this.#store.get(key));
  }

  set(key: string, value: () => string): Promise<unknown> {
    return this.#attempt('write', async () => {
      // Keyv reports a failure by returning false.
      if ((await this.#store.set(key, value())) === false) throw new Error('it refused an entry');
    });
  }

  async #attempt(operation: Operation, call: () => unknown): Promise<unknown> {
    const { failing, restingUntil } = this.#health;
    if (Date.now() < restingUntil) return undefined;
    try {
      const result = await this.#inTime(call());
      failing.delete(operation);
      return result;
    } catch (cause) {
      if (failing.size === 0 && !this.#warned) {
        this.#warned = true;
        const reason = `Could not ${operation} the cache, so the build goes on without it: ${messageOf(cause)}`;
        this.#settings.warn(cacheError('STORE_FAILED', reason, { file: this.#settings.label, cause }));
      }
      failing.add(operation);
      return undefined;
    }
  }

  #inTime(answer: unknown): Promise<unknown> {
    const { timeout } = this.#settings;
    return new Promise((resolve, reject) => {
      let settled = false;
      const giveUp = (): void => {
        if (settled) return;
        this.#health.restingUntil = Date.now() + REST;
        reject(new Error(`it gave no answer in ${timeout} ms`));
      };
      // After a long synchronous task, timers fire before the answers that came meanwhile are read.
      const timer = setTimeout(() => setImmediate(giveUp), timeout);
      void Promise.resolve(answer)
        .then(resolve, reject)
        .then(() => {
          settled = true;
          clearTimeout(timer);
        });
    });
  }
}
