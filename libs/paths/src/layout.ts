import { dirname, isAbsolute, relative, sep } from 'node:path';
import { toPosix } from './slashes.js';

/** A path from `folder`, with forward slashes. Both are normal, so `path.relative` is seldom needed, and it is slow. */
export function posixRelative(folder: string, path: string): string {
  for (let above = folder, steps = ''; above !== path; above = dirname(above), steps += '../') {
    if (path[above.length] === sep && path.startsWith(above))
      return steps + toPosix(path.slice(above.length + 1));
    // Windows may spell one folder in two cases, which only `relative` sees through.
    if (sep !== '/' || above === dirname(above)) break;
  }
  return toPosix(relative(folder, path));
}

export function isOutside(relativePath: string): boolean {
  return relativePath === '..' || relativePath.startsWith('../') || isAbsolute(relativePath);
}

/**
 * The place of a file that lies outside the base, so that `dest` never writes above its folder. A package hoisted
 * above the base goes where it would be if it had not been. For anything else, `__` stands for each `..`.
 */
export function placeOutsider(
  relativePath: string,
  packageFolders: { has(name: string): boolean },
  taken: { has(place: string): boolean },
): string {
  const rest = relativePath.replace(/^(?:\.\.\/)+/, '').replace(/^([a-z]):|^\/+/i, '$1');
  const levels = Math.max(1, (relativePath.length - rest.length) / '../'.length) | 0;
  const isPackage = packageFolders.has(rest.slice(0, rest.indexOf('/')));
  return freePlace(isPackage ? rest : '__/'.repeat(levels) + rest, taken);
}

/** The place itself, or the same path below `__` when another file is there already. */
export function freePlace(place: string, taken: { has(place: string): boolean }): string {
  let free = place;
  while (taken.has(free)) free = `__/${free}`;
  return free;
}
