/** What would change the meaning of a URL, or end the comment or the inline script that holds it. */
const UNSAFE_IN_COMMENT = /[%#?\\:*'"`<>\s\p{Cc}]/gu;
const UNSAFE_IN_SOURCE = /[%#?\\:\p{Cc}]/gu;
/** A plugin may have encoded a source already, or given it a query on purpose. */
const UNSAFE_IN_PLUGIN_SOURCE = /%(?![\da-f]{2})|[#\p{Cc}]/giu;
const HAS_SCHEME = /^[a-z][a-z\d+.-]+:/i;

/** The URL, for a `sourceMappingURL` comment, of a relative path with forward slashes. */
export function commentUrl(path: string): string {
  return path.replace(UNSAFE_IN_COMMENT, encode);
}

/** The URL for an entry of a map's `sources`. `ownPaths` are the paths that the mapped file has had. */
export function sourceUrl(source: string, ownPaths: readonly string[]): string {
  if (ownPaths.some((path) => path.endsWith(`/${source}`))) return source.replace(UNSAFE_IN_SOURCE, encode);
  return HAS_SCHEME.test(source) ? source : source.replace(UNSAFE_IN_PLUGIN_SOURCE, encode);
}

/** The paths that a relative URL may stand for, the likeliest first. Many tools do not encode theirs. */
export function pathsOfUrl(url: string): string[] {
  try {
    return [...new Set([decodeURIComponent(url), url])];
  } catch {
    return [url];
  }
}

function encode(character: string): string {
  return Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
}
