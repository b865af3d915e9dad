import type { Duplex } from 'node:stream';
import { checkArguments } from './arguments.js';
import { CacheStream } from './cache-stream.js';
import { Dispatcher } from './dispatcher.js';
import { expireFiles } from './expire.js';
import { Keys } from './keys/keys.js';
import { secondOutputNames } from './plugin/second-outputs.js';
import { Entries } from './stores/entries.js';
import { namedCache, namedCaches } from './stores/registry.js';
import type { CacheOptions, CacheStats, HeldFile, PluginStream } from './types.js';

export type { CacheOptions, CacheStats, HeldFile, PluginStream, Store } from './types.js';

/** Wraps a gulp plugin, so that it sees only the files for which its output is not already known. */
export function cache(
  name: string,
  plugin: PluginStream | (() => PluginStream),
  options: CacheOptions = {},
): Duplex {
  checkArguments(name, plugin, options);
  if (typeof plugin !== 'function' && plugin.cacheable === false) return plugin as Duplex;

  const named = namedCache(name);
  const keys = new Keys(name, options);
  const verify = options.verify ?? false;
  const stream = new CacheStream((output) => {
    const warn = options.onWarning ?? output.warn;
    const entries = new Entries(named, options, warn);
    return new Dispatcher({ name, plugin, verify, named, keys, entries, output, warn });
  });
  for (const property of secondOutputNames(plugin)) {
    stream.defineLazily(property, (dispatcher) => dispatcher.plugin().secondOutputs.take(property));
  }
  return stream;
}

/** Makes the plugins run again for a path, a folder or a glob, and for whatever depends on those files. */
cache.expire = expireFiles;

/** What is held under this name, by the path of the file that went in. */
cache.data = (name: string): Record<string, HeldFile> => namedCaches().get(name)?.describe() ?? {};

/** Hits and misses since the process began, for one name or for all. */
cache.stats = (name?: string): CacheStats => {
  const total = { hits: 0, misses: 0 };
  for (const [cacheName, { hits, misses }] of namedCaches()) {
    if (name !== undefined && name !== cacheName) continue;
    total.hits += hits;
    total.misses += misses;
  }
  return total;
};

export default cache;
