import { pathOf, sizeOf, type Entry } from '../entries/entry.js';
import type { KeyedInput } from '../keys/keys.js';
import type { HeldFile } from '../types.js';

/** One path may go through one cache in a few forms, say for development and for production. */
const VERSIONS = 4;
/** What the bookkeeping for a version is taken to weigh. */
const OVERHEAD = 1024;

/** One entry for an input path. */
interface EntryVersion extends HeldFile {
  key: string;
  /** The paths whose change makes this version stale. */
  sources: string[];
  /** Absent when the entry lies in a folder or a store. */
  entry: Entry | undefined;
}

/** What is known of one input path. */
interface PathRecord {
  /** The most recently used comes first. */
  versions: EntryVersion[];
  /** The entry in a folder or a store must not be used. */
  expired: boolean;
}

const weightOf = ({ versions }: PathRecord): number =>
  versions.reduce(
    (weight, { entry, size }) => weight + OVERHEAD + (entry ? size : 0),
    versions.length ? 0 : OVERHEAD,
  );

/** All that this process holds and knows under one name. */
export class NamedCache {
  hits = 0;
  misses = 0;
  /** Last time the plugin joined its files, so there is no point in waiting for an answer to each. */
  joinsFiles = false;
  /** The codes of the notices that have been given. */
  readonly notices = new Set<string>();
  /** By input path, the least recently used first. */
  readonly #records = new Map<string, PathRecord>();
  #weight = 0;

  get({ path, key }: KeyedInput): Entry | undefined {
    const record = this.#records.get(path);
    const version = record?.versions.find((each) => each.key === key);
    if (!record || !version?.entry) return undefined;
    if (record.versions[0] !== version)
      record.versions = [version, ...record.versions.filter((each) => each !== version)];
    this.#records.delete(path);
    this.#records.set(path, record);
    return version.entry;
  }

  isExpired({ path }: KeyedInput): boolean {
    return this.#records.get(path)?.expired === true;
  }

  /** Notes an entry, and with `hold` keeps the entry itself. */
  add(lookup: KeyedInput, entry: Entry, { hold, maxSize }: { hold: boolean; maxSize: number }): void {
    const dependencies = [...lookup.dependencies.keys()];
    const version: EntryVersion = {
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
    for (const path of this.#records.keys()) {
      if (this.#weight <= maxSize) break;
      this.#put(path, undefined);
    }
  }

  delete(lookup: KeyedInput): void {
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
    const latest = [...this.#records].flatMap(([path, { versions }]) =>
      versions.slice(0, 1).map(({ outputs, dependencies, size }) => [path, { outputs, dependencies, size }]),
    );
    return structuredClone(Object.fromEntries(latest));
  }

  #others({ path, key }: KeyedInput): EntryVersion[] {
    return this.#records.get(path)?.versions.filter((each) => each.key !== key) ?? [];
  }

  #madeFrom(matches: (path: string) => boolean): [string, PathRecord][] {
    return [...this.#records].filter(([, { versions }]) =>
      versions.some(({ sources }) => sources.some(matches)),
    );
  }

  #put(path: string, record: PathRecord | undefined): void {
    const old = this.#records.get(path);
    this.#weight += (record ? weightOf(record) : 0) - (old ? weightOf(old) : 0);
    this.#records.delete(path);
    if (record) this.#records.set(path, record);
  }
}
