import type { VinylFile } from '@galvatron/core';
import { capture, sizeOf, type Entry } from '../entries/entry.js';
import type { Keys, KeyedInput } from '../keys/keys.js';
import type { Entries } from '../stores/entries.js';
import type { FedFile } from './attribution.js';

/** Copies the plugin's outputs before later stages can change them, and holds them until they prove sound. */
export class EntryRecorder {
  readonly #keys: Keys;
  readonly #entries: Entries;
  readonly #drafts = new Map<FedFile, { lookup: KeyedInput; entry: Entry }>();
  readonly #kept: KeyedInput[] = [];
  #size = 0;

  constructor(keys: Keys, entries: Entries) {
    this.#keys = keys;
    this.#entries = entries;
  }

  begin(input: FedFile, lookup: KeyedInput): void {
    this.#drafts.set(input, { lookup, entry: [] });
  }

  add(input: FedFile, file: VinylFile): void {
    const draft = this.#drafts.get(input);
    if (!draft) return;
    const output = capture(file, draft.lookup);
    if (output) {
      draft.entry.push(output);
      this.#size += sizeOf([output]);
    }
    if (!output || this.#size > this.#entries.maxSize) this.#discard(input);
  }

  keep(input: FedFile): void {
    const draft = this.#drafts.get(input);
    this.#discard(input);
    // A partial that was edited while the plugin ran may have been read in either state.
    if (!draft || input.failed || !this.#keys.stillHolds(draft.lookup)) return;
    this.#entries.set(draft.lookup, draft.entry);
    this.#kept.push(draft.lookup);
  }

  keepRest({ drops }: { drops: boolean }): void {
    for (const input of this.#drafts.keys()) if (drops || input.outputs > 0) this.keep(input);
  }

  retract(): void {
    for (const lookup of this.#kept) this.#entries.delete(lookup);
  }

  #discard(input: FedFile): void {
    this.#size -= sizeOf(this.#drafts.get(input)?.entry ?? []);
    this.#drafts.delete(input);
  }
}
