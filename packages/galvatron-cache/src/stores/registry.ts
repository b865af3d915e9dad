import { listenForChanges } from '@galvatron/core';
import { NamedCache } from './named-cache.js';

/** The number rises whenever `NamedCache` changes shape, so that different releases keep out of each other's way. */
const REGISTRY = Symbol.for('galvatron.cache.registry.2');

/** One set for the process, whether this package was imported, required or both. */
export function namedCaches(): Map<string, NamedCache> {
  const shared = globalThis as { [REGISTRY]?: Map<string, NamedCache> };
  shared[REGISTRY] ??= createRegistry();
  return shared[REGISTRY];
}

export function namedCache(name: string): NamedCache {
  const named = namedCaches().get(name) ?? new NamedCache();
  namedCaches().set(name, named);
  return named;
}

function createRegistry(): Map<string, NamedCache> {
  const caches = new Map<string, NamedCache>();
  listenForChanges((changed) => caches.forEach((named) => named.forget((path) => path === changed)));
  return caches;
}
