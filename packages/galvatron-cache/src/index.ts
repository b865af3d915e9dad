import type { Duplex } from 'node:stream';
import { checkArguments } from './arguments.js';
import { CacheStream } from './cache-stream.js';
import { expireFiles } from './expire.js';
import { Keys } from './keys/keys.js';
import { Run } from './run.js';
import { Entries } from './stores/entries.js';
import { shelfNamed, shelves } from './stores/shelf.js';
import type { CacheOptions, CacheStats, HeldFile, PluginStream } from './types.js';

export type { CacheOptions, CacheStats, HeldFile, PluginStream, Store } from './types.js';

/** Wraps a gulp plugin, so that it sees only the files for which its output is not already known. */
export function cache(
  name: string,
  plugin: PluginStream | (() => PluginStream),
  options: CacheOptions = {},
): Duplex {
  checkArguments(name, plugin, options);
  const shelf = shelfNamed(name);
  const keys = new Keys(name, options);
  return new CacheStream((outlet) => {
    const entries = new Entries(shelf, options, options.onWarning ?? outlet.warn);
    return new Run({ name, plugin, shelf, keys, entries, outlet });
  });
}

/** Makes the plugins run again for a path, a folder or a glob, and for whatever depends on those files. */
cache.expire = expireFiles;

/** What is held under this name, by the path of the file that went in. */
cache.data = (name: string): Record<string, HeldFile> => shelves().get(name)?.describe() ?? {};

/** Hits and misses since the process began, for one name or for all. */
cache.stats = (name?: string): CacheStats => {
  const total = { hits: 0, misses: 0 };
  for (const [shelfName, { hits, misses }] of shelves()) {
    if (name !== undefined && name !== shelfName) continue;
    total.hits += hits;
    total.misses += misses;
  }
  return total;
};

export default cache;
