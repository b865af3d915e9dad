import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '#libs/errors';
import { isFile, linkFilter } from '#libs/resolve';

type LinkFilter = (link: string) => boolean;

export function digest(...parts: (string | Buffer)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex');
}

/** Stands for the contents of a file or a whole folder. Being missing or unreadable is a state like any other. */
export const digestPath = (path: string): string => digestEntry(path, linkFilter(path));

function digestEntry(path: string, entersLink: LinkFilter): string {
  try {
    const stats = statSync(path);
    if (stats.isFile()) return digest(readFileSync(path));
    return stats.isDirectory() ? digestFolder(path, entersLink) : 'special';
  } catch (error) {
    return codeOf(error) ?? 'unreadable';
  }
}

function digestFolder(folder: string, entersLink: LinkFilter): string {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  const lines = entries.map((entry) => {
    const path = join(folder, entry.name);
    const isSkipped = entry.isSymbolicLink() && !isFile(path) && !entersLink(path);
    return [entry.name, isSkipped ? 'link' : digestEntry(path, entersLink)];
  });
  return digest(JSON.stringify(lines));
}
