// What a map on disk names: the map itself in a comment, and then its sources.
import { resolve } from 'node:path';
import type { SourceMap } from '#contracts';

/** How a caller reads a URL. These should be encoded, but many tools write plain paths. */
export interface UrlReading {
  /** May throw if the URL is not well formed. It is then a plain path. */
  decode(url: string): string;
  /** The reading that is tried first. The other is given if there is no such file. */
  prefers: 'decoded' | 'written';
  exists(path: string): boolean;
}

/** The path that a relative URL in a map or a comment stands for. */
export function pathOfUrl(url: string, folder: string, { decode, prefers, exists }: UrlReading): string {
  const written = resolve(folder, url);
  if (!url.includes('%')) return written;
  let decoded: string;
  try {
    decoded = resolve(folder, decode(url));
  } catch {
    return written;
  }
  const [first, second] = prefers === 'decoded' ? [decoded, written] : [written, decoded];
  return exists(first) ? first : second;
}

export interface FoundSource {
  /** What the map is to call it. */
  name: string;
  /** Called only if the map does not hold the text. */
  read?(): string | null | undefined;
}

/** A map's sources under the names that `find` gives, each with its text or null. They keep their indexes. */
export function findSources(
  { sources, sourcesContent }: Pick<SourceMap, 'sources' | 'sourcesContent'>,
  find: (source: string, index: number) => FoundSource,
): Required<Pick<SourceMap, 'sources' | 'sourcesContent'>> {
  const found = sources.map(find);
  return {
    sources: found.map(({ name }) => name),
    sourcesContent: found.map(({ read }, index) => sourcesContent?.[index] ?? read?.() ?? null),
  };
}
