import { percentEncode } from '@galvatron/core';

/** What would change the meaning of a URL. */
const UNSAFE_IN_SOURCE = /[%#?\\:\p{Cc}]/gu;
/** A plugin may have encoded a source already, or given it a query on purpose. */
const UNSAFE_IN_PLUGIN_SOURCE = /%(?![\da-f]{2})|[#\p{Cc}]/giu;
const HAS_SCHEME = /^[a-z][a-z\d+.-]+:/i;

/** The URL for an entry of a map's `sources`. `ownPaths` are the paths that the mapped file has had. */
export function sourceUrl(source: string, ownPaths: readonly string[]): string {
  if (ownPaths.some((path) => path.endsWith(`/${source}`)))
    return source.replace(UNSAFE_IN_SOURCE, percentEncode);
  return HAS_SCHEME.test(source) ? source : source.replace(UNSAFE_IN_PLUGIN_SOURCE, percentEncode);
}
