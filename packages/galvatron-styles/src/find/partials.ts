import { dirname, extname, resolve } from 'node:path';
import { hasFile, readBytes, type Disk } from '#libs/resolve';
import { candidatesFor, dialectOf, findImports, namesFile, withoutPackageMark } from '#libs/stylesheets';
import type { Packages } from './packages.js';

/**
 * The text of a Sass, Less or Stylus file and of all that it loads, by path. A compiler copies each `url()` as it
 * is written, so these are the folders that one may start from. Finding too many files does little harm.
 */
export function readPartials(
  entry: string,
  cwd: string,
  disk: Disk,
  packages: Packages,
): Map<string, string> {
  const texts = new Map<string, string>();
  if (hasFile(disk, entry)) texts.set(entry, readBytes(disk, entry).toString());
  const seen = new Set([disk.realPath(entry)]);
  // Iterating a map also visits what is added on the way.
  for (const [importer, text] of texts) {
    const first = (paths: string[]): string | undefined =>
      paths.flatMap((path) => likeliestFirst(path, importer)).find((path) => hasFile(disk, path));
    const { specifiers } = findImports(text, dialectOf(importer) ?? 'css');
    for (const name of specifiers.filter(namesFile).map(withoutPackageMark)) {
      const folder = dirname(importer);
      const path =
        first([resolve(folder, name)]) ?? first([resolve(cwd, name), ...packages.pathsOf(name, folder)]);
      if (path === undefined || seen.has(disk.realPath(path))) continue;
      seen.add(disk.realPath(path));
      texts.set(path, readBytes(disk, path).toString());
    }
  }
  return texts;
}

/** A compiler prefers a file in its own language. An image or a script that it loads holds no URL. */
function likeliestFirst(path: string, importer: string): string[] {
  const rank = (file: string): number => (extname(file) === extname(importer) ? 0 : 1);
  return candidatesFor(path, importer)
    .filter(dialectOf)
    .sort((a, b) => rank(a) - rank(b));
}
