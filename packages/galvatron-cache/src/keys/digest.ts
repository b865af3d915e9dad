import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export function digest(...parts: (string | Buffer)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex');
}

/** Stands for the contents of a file or a whole folder. Being missing or unreadable is a state like any other. */
export function digestPath(path: string): string {
  try {
    const stats = statSync(path);
    if (stats.isFile()) return digest(readFileSync(path));
    return stats.isDirectory() ? digestFolder(path) : 'special';
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ?? 'unreadable';
  }
}

function digestFolder(folder: string): string {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  const lines = entries.map((entry) => {
    const path = join(folder, entry.name);
    // A link to a folder may lead back up.
    return [entry.name, entry.isSymbolicLink() && !isFile(path) ? 'link' : digestPath(path)];
  });
  return digest(JSON.stringify(lines));
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    // A path below a file, or one that no file could have.
    return false;
  }
}
