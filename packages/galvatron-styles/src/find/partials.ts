import { basename, dirname, extname, join, resolve } from 'node:path';
import { needsCompiler } from '../file-kinds.js';
import type { Disk } from './disk.js';
import { pathsInPackage } from './packages.js';

const LOAD_RULE =
  /@(?:import|use|forward|require)\b(?:\s*\([\w\s,]*\))?\s*((?:(?:url\()?["'][^"'\n]+["'][\s,]*)+|[\w./~@-]+)/g;

/**
 * The text of a Sass, Less or Stylus file and of all that it loads, by path. A compiler copies each `url()` as it
 * is written, so these are the folders that one may start from. Finding too many files does little harm.
 */
export function readPartials(entry: string, cwd: string, disk: Disk): Map<string, string> {
  const texts = new Map<string, string>();
  if (needsCompiler(entry) && disk.isFile(entry)) texts.set(entry, disk.read(entry).toString());
  const seen = new Set([disk.realPath(entry)]);
  // Iterating a map also visits what is added on the way.
  for (const [importer, text] of texts) {
    const lists = [...text.matchAll(LOAD_RULE)].map(([, list = '']) => list.replace('url(', ''));
    for (const specifier of lists.flatMap((list) => list.split(','))) {
      const name = specifier.trim().replace(/^["']?(?:pkg:)?|["']$/g, '');
      const path = name === '' || name.includes(':') ? undefined : findPartial(name, importer, cwd, disk);
      if (path === undefined || seen.has(disk.realPath(path))) continue;
      seen.add(disk.realPath(path));
      texts.set(path, disk.read(path).toString());
    }
  }
  return texts;
}

function findPartial(name: string, importer: string, cwd: string, disk: Disk): string | undefined {
  const own = extname(importer);
  const extensions = [own, '', ...(/\.s[ac]ss/.test(own) ? ['.scss', '.sass'] : []), '.css'];
  const find = (paths: string[]): string | undefined =>
    paths
      .flatMap((path) => [
        path,
        join(dirname(path), `_${basename(path)}`),
        join(path, '_index'),
        join(path, 'index'),
      ])
      .flatMap((stem) => extensions.map((extension) => stem + extension))
      .find((path) => disk.isFile(path));
  return (
    find([resolve(dirname(importer), name)]) ??
    find([resolve(cwd, name), ...pathsInPackage(name, dirname(importer), disk)])
  );
}
