import type { EventEmitter } from 'node:events';
import type { GalvatronError } from '@galvatron/core';
import { messageOf } from '#libs/errors';
import { cacheError } from '../errors.js';
import type { Store } from '../types.js';

interface Settings {
  timeout: number;
  warn(warning: GalvatronError): void;
  /** The store's folder, if it has one. */
  label: string | undefined;
}

type Operation = 'read' | 'write';

interface StoreHealth {
  /** What has failed and not worked since. While anything has, the user has already been warned. */
  failing: Set<Operation>;
  restingUntil: number;
  /** The latest `error` event. Keyv reports most failures that way alone, and answers as if all were well. */
  event?: { error: unknown };
}

/** How long a store that timed out is left alone, so that a build waits for it once and not for every file. */
const REST = 30_000;

/** Shared by all the caches and builds that use a store, so that one outage gives one warning. */
const healths = new WeakMap<Store, StoreHealth>();

function healthOf(store: Store & Partial<Pick<EventEmitter, 'on'>>): StoreHealth {
  const known = healths.get(store);
  if (known) return known;
  const health: StoreHealth = { failing: new Set(), restingUntil: 0 };
  store.on?.('error', (error) => {
    health.event = { error };
  });
  healths.set(store, health);
  return health;
}

/** Turns whatever a store does wrong, by throwing, rejecting or never answering, into a miss. */
export class GuardedStore {
  readonly #store: Store;
  readonly #settings: Settings;
  readonly #health: StoreHealth;
  /** A store that fails now and then would otherwise warn at each relapse. */
  #warned = false;

  constructor(store: Store, settings: Settings) {
    this.#store = store;
    this.#settings = settings;
    this.#health = healthOf(store);
  }

  get(key: string): Promise<unknown> {
    return this.#attempt('read', () => this.#store.get(key));
  }

  set(key: string, value: () => string): Promise<unknown> {
    return this.#attempt('write', () => this.#store.set(key, value()));
  }

  async #attempt(operation: Operation, call: () => unknown): Promise<unknown> {
    const { failing, restingUntil, event } = this.#health;
    if (Date.now() < restingUntil) return undefined;
    try {
      const result = await this.#inTime(call());
      if (this.#health.event !== event) throw this.#health.event?.error;
      if (operation === 'write' && result === false) throw new Error('it refused an entry');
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
