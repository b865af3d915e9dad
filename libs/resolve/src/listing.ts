import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join, sep } from 'node:path';
import { unlessAbsent } from './read.js';
import { stampOf, type Stamp } from './stamp.js';

/** What one folder held when it was read. */
export interface Listing {
  /** The folder's real path, ending in a separator. */
  prefix: string;
  entries: Map<string, Dirent>;
  stamp: Stamp | undefined;
}

const NOT_ASCII = /[^ -~]/;

/** `prefix` ends in a separator. Undefined if there is no folder with exactly that name. */
export function readListing(prefix: string, plugin: string): Listing | undefined {
  return unlessAbsent(prefix, plugin, () => {
    const stat = statSync(prefix, { throwIfNoEntry: false });
    if (!stat) return undefined;
    const stamp = stampOf(stat, Date.now());
    const entries = readdirSync(prefix, { withFileTypes: true });
    const real = join(realpathSync.native(prefix), sep);
    if (differsInCase(prefix, real)) return undefined;
    return { prefix: real, entries: new Map(entries.map((entry) => [entry.name, entry])), stamp };
  });
}

/** macOS may store an accent as a letter and a mark, where an editor types one character. */
export function entryNamed({ entries }: Listing, name: string): Dirent | undefined {
  const exact = entries.get(name);
  if (exact || !NOT_ASCII.test(name)) return exact;
  return entries.get(name.normalize('NFC')) ?? entries.get(name.normalize('NFD'));
}

/** Whether a later listing answers alike. Editors leave files of their own, so a new name counts only if it was sought. */
export function answersAlike(before: Listing, now: Listing, wasSought: (name: string) => boolean): boolean {
  let kept = 0;
  for (const [name, entry] of now.entries) {
    const old = before.entries.get(name);
    if (
      old
        ? old.isFile() !== entry.isFile() || old.isDirectory() !== entry.isDirectory()
        : wasSought(name) || NOT_ASCII.test(name)
    )
      return false;
    if (old) kept++;
  }
  return kept === before.entries.size && now.prefix === before.prefix;
}

/** Only the native call corrects case, so the other one tells that apart from a link. */
function differsInCase(asked: string, real: string): boolean {
  // A drive letter comes in either case.
  if (asked.slice(1) === real.slice(1) || asked.toLowerCase() !== real.toLowerCase()) return false;
  return join(realpathSync(asked), sep) === asked;
}
