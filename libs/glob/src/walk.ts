import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { codeOf } from '#libs/errors';
import { withSeparator } from '#libs/paths';
import type { Glob } from './parse.js';
import type { GlobProgress } from './progress.js';

export interface GlobSearch extends Glob {
  excluded: GlobProgress;
  /** Asked about each link to a folder that could match or hold a match. */
  follows(link: string): boolean;
}

export interface FoundPath {
  path: string;
  /** Sorting by this puts the names that braces list into the written order. */
  rank: number;
}

interface QueuedFolder {
  path: string;
  wanted: GlobProgress;
  excluded: GlobProgress;
  /** The real folders that held the links followed on the way here. */
  linkedFrom: string[];
}

/**
 * Yields the matches level by level, each folder's entries sorted by name. Any other entry yields `undefined`,
 * so that a caller can pause a long walk that finds nothing.
 */
export function* walkGlob(search: GlobSearch): Generator<FoundPath | undefined> {
  const { start, wanted, excluded, follows } = search;
  const queue: QueuedFolder[] = [
    { path: start, wanted: wanted.afterPath(start), excluded: excluded.afterPath(start), linkedFrom: [] },
  ];

  function visit(folder: QueuedFolder, entry: Dirent): FoundPath | undefined {
    const wanted = folder.wanted.after(entry.name);
    if (wanted.isOver) return undefined;
    const excluded = folder.excluded.after(entry.name);
    const path = withSeparator(folder.path) + entry.name;
    const isLinked = entry.isSymbolicLink() && leadsToFolder(path) && follows(path);
    const isFolder = isLinked || entry.isDirectory();

    if (isFolder && wanted.canMatchInside()) {
      const linkedFrom = isLinked
        ? [...folder.linkedFrom, realpathSync.native(folder.path)]
        : folder.linkedFrom;
      if (!isLinked || !leadsBack(path, linkedFrom)) queue.push({ path, wanted, excluded, linkedFrom });
    }
    const rank = wanted.rank(isFolder);
    return rank === Infinity || excluded.matches(isFolder) ? undefined : { path, rank };
  }

  for (const folder of queue) {
    if (folder.excluded.matchesAllInside()) continue;
    for (const entry of entriesOf(folder.path)) yield visit(folder, entry);
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    const code = codeOf(error);
    if (code === 'ENOENT' || code === 'ENOTDIR') return [];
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
