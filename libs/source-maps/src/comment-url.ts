/** What would change the meaning of a URL, or end the comment or the inline script that holds it. */
const UNSAFE_IN_COMMENT = /[%#?\\:*'"`<>\s\p{Cc}]/gu;

/** The URL, for a `sourceMappingURL` comment, of a relative path with forward slashes. */
export function commentUrl(path: string): string {
  return path.replace(UNSAFE_IN_COMMENT, percentEncode);
}

/** Unlike `encodeURIComponent`, this spares no character. */
export function percentEncode(character: string): string {
  return Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
}
