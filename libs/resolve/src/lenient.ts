// For callers that must never fail on the disk, such as a cache: what cannot be read counts as absent or empty.
import { readdirSync, readFileSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import { join } from 'node:path';
import { isWithin } from '#libs/paths';

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // A path below a file, or one that no file could have.
    return undefined;
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() === true;

export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() === true;

export const namesIn = (folder: string): string[] => entriesIn(folder).map(({ name }) => name);

/** Sorted by name, so that keys do not depend on the file system's order. */
function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    // A virtual file's folder need not exist, and one above the project may be closed to us.
    return [];
  }
}

/** Empty for a file that cannot be read. */
export function contentsOf(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch {
    return Buffer.alloc(0);
  }
}

/** Decides which links to enter in one walk of `root`: those that lead to a folder that is new to the walk. */
export function linkFilter(root: string): (link: string) => boolean {
  const entered: string[] = [];
  return (link) => {
    if (!isFolder(link)) return false;
    if (entered.length === 0) entered.push(realpathSync(root));
    const target = realpathSync(link);
    if (isWithin(target, entered[0] ?? root) || entered.some((folder) => isWithin(folder, target))) {
      return false;
    }
    entered.push(target);
    return true;
  };
}

/** Every file in a folder, at any depth. `enters` can keep the walk out of a subfolder. */
export function filesBelow(root: string, enters: (folder: string) => boolean = () => true): string[] {
  const entersLink = linkFilter(root);
  const files: string[] = [];
  const folders = [root];
  // Iterating an array also visits what is added on the way.
  for (const folder of folders) {
    for (const entry of entriesIn(folder)) {
      const path = join(folder, entry.name);
      const isLink = entry.isSymbolicLink();
      if (isLink ? isFile(path) : entry.isFile()) files.push(path);
      else if ((isLink || entry.isDirectory()) && enters(path) && (!isLink || entersLink(path))) {
        folders.push(path);
      }
    }
  }
  return files;
}
