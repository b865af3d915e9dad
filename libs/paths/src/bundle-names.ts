import { posix } from 'node:path';
import { toPosix } from './slashes.js';

/** The bundle of each entry, when the user names none: its path from the folder that all of them share, ending in `.js`. */
export function bundleNames(entries: string[]): string[] {
  let folder = entries[0]?.replace(/[^/]*$/, '') ?? '';
  while (!entries.every((path) => path.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
  return entries.map((path) => path.slice(folder.length).replace(/(?:\.[^./]+)?$/, '.js'));
}

const LEAVES_BASE = /^(?:\/|\.\.\/|[a-z]:)/i;

/** A path from the base, made normal and with forward slashes. Undefined if it leaves the base. */
export function placeInBase(name: string): string | undefined {
  const place = posix.normalize(toPosix(name));
  return LEAVES_BASE.test(place) ? undefined : place;
}
