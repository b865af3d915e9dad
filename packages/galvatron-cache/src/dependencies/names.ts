import { toPosix } from '#libs/paths';

/** Stands for a part of a name that is computed. */
export const ANY_NAME = '*';
/** The `_` that starts the name of a Sass partial. */
const PARTIAL_MARK = /\/_(?=[^/]*$)/;

/**
 * Whether a plugin could mean this file by this name, starting from some folder. A name may leave out the
 * extension, the `_` of a partial and `/index`.
 */
export function mayBeNamed(path: string, name: string): boolean {
  const parts = `/${name.replaceAll('\\', '/').replace(/^(?:\.{0,2}\/)+/, '')}`.split(ANY_NAME);
  const full = toPosix(path).replace(PARTIAL_MARK, '/');
  const stem = full.replace(/(?:\.import)?\.[^./]*$/, '');
  const spellings = [toPosix(path), full, stem, stem.replace(/\/index$/, '')];
  const unmarked = parts.map((part) => part.replace(PARTIAL_MARK, '/'));
  return spellings.some((spelling) => endsWithParts(spelling, parts) || endsWithParts(spelling, unmarked));
}

function endsWithParts(text: string, parts: string[]): boolean {
  const last = parts.at(-1) ?? '';
  let position = 0;
  for (const part of parts.slice(0, -1)) {
    const found = text.indexOf(part, position);
    if (found === -1) return false;
    position = found + part.length;
  }
  return text.endsWith(last) && position <= text.length - last.length;
}
