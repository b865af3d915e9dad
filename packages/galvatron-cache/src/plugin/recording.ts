import type { VinylFile } from '@galvatron/core';
import { capture, sizeOf, type Entry } from '../entries/entry.js';
import type { Keys, Lookup } from '../keys/keys.js';
import type { Entries } from '../stores/entries.js';
import type { Turn } from './attribution.js';

/** Copies the plugin's outputs before later stages can change them, and holds them until they prove sound. */
export class Recording {
  readonly #keys: Keys;
  readonly #entries: Entries;
  readonly #drafts = new Map<Turn, { lookup: Lookup; entry: Entry }>();
  readonly #kept: Lookup[] = [];
  #size = 0;

  constructor(keys: Keys, entries: Entries) {
    this.#keys = keys;
    this.#entries = entries;
  }

  begin(turn: Turn, lookup: Lookup): void {
    this.#drafts.set(turn, { lookup, entry: [] });
  }

  add(turn: Turn, file: VinylFile): void {
    const draft = this.#drafts.get(turn);
    if (!draft) return;
    const output = capture(file, draft.lookup);
    if (output) {
      draft.entry.push(output);
      this.#size += sizeOf([output]);
    }
    if (!output || this.#size > this.#entries.maxSize) this.#discard(turn);
  }

  keep(turn: Turn): void {
    const draft = this.#drafts.get(turn);
    this.#discard(turn);
    // A partial that was edited while the plugin ran may have been read in either state.
    if (!draft || turn.failed || !this.#keys.stillHolds(draft.lookup)) return;
    this.#entries.set(draft.lookup, draft.entry);
    this.#kept.push(draft.lookup);
  }

  keepRest({ drops }: { drops: boolean }): void {
    for (const turn of this.#drafts.keys()) if (drops || turn.outputs > 0) this.keep(turn);
  }

  retract(): void {
    for (const lookup of this.#kept) this.#entries.delete(lookup);
  }

  #discard(turn: Turn): void {
    this.#size -= sizeOf(this.#drafts.get(turn)?.entry ?? []);
    this.#drafts.delete(turn);
  }
}
