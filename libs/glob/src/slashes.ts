import { toPosix } from '#libs/paths';

const ESCAPE_OR_SEPARATOR = /(\\[\\*?[\]{}()!+@|,^$])|\\/g;
const ESCAPED_PAIR_OR_SEPARATOR = /(\\\[[^\\]*\\\]|\\\{[^\\]*\\\}|\\\([^\\]*\\\))|\\/g;

/**
 * Turns the backslashes that separate folders into slashes, and keeps those that escape.
 * In a Windows path any character may follow a separator, so there only a pair such as `\[id\]` is an escape.
 */
export function unifySlashes(glob: string): string {
  const isWindowsPath = process.platform === 'win32' || (!glob.includes('/') && /\\[*\w]/.test(glob));
  const backslashes = isWindowsPath ? ESCAPED_PAIR_OR_SEPARATOR : ESCAPE_OR_SEPARATOR;
  return glob.replace(backslashes, (_, escape?: string) => escape ?? '/');
}

export function unescape(glob: string): string {
  return glob.replace(/\\(.)/g, '$1');
}

/** The glob with its escapes blanked out, so that a search for syntax gives offsets into the glob itself. */
export function maskEscapes(glob: string): string {
  return glob.replace(/\\./g, '__');
}

export function namesOf(path: string): string[] {
  return toPosix(path).replace(/\/$/, '').split('/');
}
