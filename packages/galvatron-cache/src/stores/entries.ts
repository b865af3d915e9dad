import type { GalvatronError } from '@galvatron/core';
import { messageOf } from '#libs/errors';
import { BATCH } from '../cache-stream.js';
import { sizeOf, type Entry } from '../entries/entry.js';
import { deserialize, serialize } from '../entries/format.js';
import { cacheError } from '../errors.js';
import type { KeyedInput } from '../keys/keys.js';
import type { CacheOptions } from '../types.js';
import { folderStore } from './folder-store.js';
import { GuardedStore } from './guarded-store.js';
import type { NamedCache } from './named-cache.js';

/** Keyv's `get` and `set` have no way to delete, so an empty value stands for no entry. */
const DELETED = '';

/** The entries of one build, wherever the options say that they are kept. Nothing here ever fails a build. */
export class Entries {
  readonly maxSize: number;
  readonly #named: NamedCache;
  readonly #store: GuardedStore | undefined;
  readonly #warn: (warning: GalvatronError) => void;
  readonly #unwritten: [key: string, value: () => string][] = [];
  #sawDamage = false;

  constructor(named: NamedCache, options: CacheOptions, warn: (warning: GalvatronError) => void) {
    const { dir, maxSize = 512 * 2 ** 20, timeout = 3000 } = options;
    const store = dir === undefined ? options.store : folderStore(dir, maxSize);
    this.maxSize = maxSize;
    this.#named = named;
    this.#warn = warn;
    this.#store = store && new GuardedStore(store, { timeout, warn, label: dir });
  }

  async get(lookup: KeyedInput): Promise<Entry | undefined> {
    if (!this.#store) return this.#named.get(lookup);
    if (this.#named.isExpired(lookup)) return undefined;
    const stored = await this.#store.get(lookup.key);
    if (stored === undefined || stored === null || stored === DELETED) return undefined;
    try {
      const entry = deserialize(String(stored), lookup);
      if (entry) this.#remember(lookup, entry);
      return entry;
    } catch (cause) {
      const reason = `Its cache entry is damaged, so it is built again: ${messageOf(cause)}.`;
      if (!this.#sawDamage) this.#warn(cacheError('DAMAGED_ENTRY', reason, { file: lookup.path, cause }));
      this.#sawDamage = true;
      return undefined;
    }
  }

  set(lookup: KeyedInput, entry: Entry): void {
    if (sizeOf(entry) > this.maxSize) return;
    this.#remember(lookup, entry);
    if (this.#store) this.#unwritten.push([lookup.key, () => serialize(entry, lookup)]);
  }

  delete(lookup: KeyedInput): void {
    this.#named.delete(lookup);
    if (this.#store) this.#unwritten.push([lookup.key, () => DELETED]);
  }

  /** Writes go out between batches, when no plugin of ours is holding up the store's answers. */
  async flush(): Promise<void> {
    while (this.#unwritten.length > 0) {
      await Promise.all(this.#unwritten.splice(0, BATCH).map(([key, value]) => this.#store?.set(key, value)));
    }
  }

  #remember(lookup: KeyedInput, entry: Entry): void {
    this.#named.add(lookup, entry, { hold: !this.#store, maxSize: this.maxSize });
  }
}
