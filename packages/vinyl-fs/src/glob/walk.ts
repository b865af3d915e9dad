import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { sep } from 'node:path';
import { hasCode } from '../errors.js';
import { giveTurn, isTurnDue } from '../event-loop.js';
import { advance, advanceTo, canMatchInside, isMatch, matchesAllInside, type Step } from './steps.js';

export interface Search {
  start: string;
  wanted: Step[];
  excluded: Step[];
  /** Asked about each link to a folder that could match or hold a match. */
  follows(link: string): boolean;
}

interface Folder {
  path: string;
  wanted: Step[];
  excluded: Step[];
  /** The real folders that held the links followed on the way here. */
  linkedFrom: string[];
}

/** The matching paths, level by level, each folder's entries sorted by name. */
export async function walk({ start, wanted, excluded, follows }: Search): Promise<string[]> {
  const matches: string[] = [];
  const queue: Folder[] = [
    { path: start, wanted: advanceTo(wanted, start), excluded: advanceTo(excluded, start), linkedFrom: [] },
  ];

  const visit = (folder: Folder, entry: Dirent): void => {
    const wanted = advance(folder.wanted, entry.name);
    if (wanted.length === 0) return;
    const excluded = advance(folder.excluded, entry.name);
    const path = withSeparator(folder.path) + entry.name;
    const isLinked = entry.isSymbolicLink() && leadsToFolder(path) && follows(path);
    const isFolder = isLinked || entry.isDirectory();

    if (isMatch(wanted, isFolder) && !isMatch(excluded, isFolder)) matches.push(path);
    if (!isFolder || !canMatchInside(wanted)) return;
    const linkedFrom = isLinked
      ? [...folder.linkedFrom, realpathSync.native(folder.path)]
      : folder.linkedFrom;
    if (!isLinked || !leadsBack(path, linkedFrom)) queue.push({ path, wanted, excluded, linkedFrom });
  };

  for (const folder of queue) {
    if (matchesAllInside(folder.excluded)) continue;
    for (const entry of entriesOf(folder.path)) {
      visit(folder, entry);
      if (isTurnDue()) await giveTurn();
    }
  }
  return matches;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR')) return [];
    throw error;
  }
}

function leadsToFolder(link: string): boolean {
  try {
    return statSync(link).isDirectory();
  } catch {
    // A broken link is reported when it is read, and so only if it matches.
    return false;
  }
}

function leadsBack(link: string, linkedFrom: string[]): boolean {
  const target = withSeparator(realpathSync.native(link));
  return linkedFrom.some((folder) => withSeparator(folder).startsWith(target));
}

function withSeparator(folder: string): string {
  return folder.endsWith(sep) ? folder : folder + sep;
}
