import { listenForChanges } from '@galvatron/core';
import { pathOf, sizeOf, type Entry } from '../entries/entry.js';
import type { Lookup } from '../keys/keys.js';
import type { HeldFile } from '../types.js';

/** One path may go through one cache in a few forms, say for development and for production. */
const VERSIONS = 4;
/** What the bookkeeping for a version is taken to weigh. */
const OVERHEAD = 1024;

interface Version extends HeldFile {
  key: string;
  /** The paths whose change makes this version stale. */
  sources: string[];
  /** Absent when the entry lies in a folder or a store. */
  entry: Entry | undefined;
}

interface Row {
  /** The most recently used comes first. */
  versions: Version[];
  /** The entry in a folder or a store must not be used. */
  expired: boolean;
}

const weightOf = ({ versions }: Row): number =>
  versions.reduce(
    (weight, { entry, size }) => weight + OVERHEAD + (entry ? size : 0),
    versions.length ? 0 : OVERHEAD,
  );

/** All that this process holds and knows under one name. */
export class Shelf {
  hits = 0;
  misses = 0;
  /** Last time the plugin joined its files, so there is no point in waiting for an answer to each. */
  joinsFiles = false;
  /** By input path, the least recently used first. */
  readonly #rows = new Map<string, Row>();
  #weight = 0;

  get({ path, key }: Lookup): Entry | undefined {
    const row = this.#rows.get(path);
    const version = row?.versions.find((each) => each.key === key);
    if (!row || !version?.entry) return undefined;
    if (row.versions[0] !== version)
      row.versions = [version, ...row.versions.filter((each) => each !== version)];
    this.#rows.delete(path);
    this.#rows.set(path, row);
    return version.entry;
  }

  isExpired({ path }: Lookup): boolean {
    return this.#rows.get(path)?.expired === true;
  }

  /** Notes an entry, and with `hold` keeps the entry itself. */
  add(lookup: Lookup, entry: Entry, { hold, maxSize }: { hold: boolean; maxSize: number }): void {
    const dependencies = [...lookup.dependencies.keys()];
    const version: Version = {
      key: lookup.key,
      sources: [lookup.path, ...lookup.history, ...dependencies],
      entry: hold ? entry : undefined,
      outputs: entry.map((output) => pathOf(output, lookup.data)),
      dependencies,
      size: sizeOf(entry),
    };
    this.#put(lookup.path, {
      versions: [version, ...this.#others(lookup)].slice(0, VERSIONS),
      expired: false,
    });
    for (const path of this.#rows.keys()) {
      if (this.#weight <= maxSize) break;
      this.#put(path, undefined);
    }
  }

  delete(lookup: Lookup): void {
    const versions = this.#others(lookup);
    this.#put(lookup.path, versions.length > 0 ? { versions, expired: false } : undefined);
  }

  /** Lets go of whatever was made from these paths. Keys follow contents, so this only frees memory early. */
  forget(matches: (path: string) => boolean): void {
    for (const [path] of this.#madeFrom(matches)) this.#put(path, undefined);
  }

  /** Also keeps a folder or a store from answering for them, until the plugin has run again. */
  expire(matches: (path: string) => boolean): void {
    for (const [path, { versions }] of this.#madeFrom(matches)) {
      this.#put(path, versions.every(({ entry }) => entry) ? undefined : { versions: [], expired: true });
    }
  }

  describe(): Record<string, HeldFile> {
    const latest = [...this.#rows].flatMap(([path, { versions }]) =>
      versions.slice(0, 1).map(({ outputs, dependencies, size }) => [path, { outputs, dependencies, size }]),
    );
    return structuredClone(Object.fromEntries(latest));
  }

  #others({ path, key }: Lookup): Version[] {
    return this.#rows.get(path)?.versions.filter((each) => each.key !== key) ?? [];
  }

  #madeFrom(matches: (path: string) => boolean): [string, Row][] {
    return [...this.#rows].filter(([, { versions }]) =>
      versions.some(({ sources }) => sources.some(matches)),
    );
  }

  #put(path: string, row: Row | undefined): void {
    const old = this.#rows.get(path);
    this.#weight += (row ? weightOf(row) : 0) - (old ? weightOf(old) : 0);
    this.#rows.delete(path);
    if (row) this.#rows.set(path, row);
  }
}

/** The number rises whenever `Shelf` changes shape, so that different releases keep out of each other's way. */
const SHELVES = Symbol.for('galvatron.cache.shelves.1');

/** One set for the process, whether this package was imported, required or both. */
export function shelves(): Map<string, Shelf> {
  const shared = globalThis as { [SHELVES]?: Map<string, Shelf> };
  if (!shared[SHELVES]) {
    const all = (shared[SHELVES] = new Map<string, Shelf>());
    listenForChanges((changed) => all.forEach((shelf) => shelf.forget((path) => path === changed)));
  }
  return shared[SHELVES];
}

export function shelfNamed(name: string): Shelf {
  const shelf = shelves().get(name) ?? new Shelf();
  shelves().set(name, shelf);
  return shelf;
}
