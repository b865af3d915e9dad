import { dirname, isAbsolute, relative, sep } from 'node:path';
import type { Module } from './module.js';
import type { Settings } from './options.js';
import { realPath } from './resolve/disk.js';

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

function toPosix(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

export function isOutside(relativePath: string): boolean {
  return relativePath === '..' || relativePath.startsWith('../') || isAbsolute(relativePath);
}

/**
 * Gives each file its place below the base, so that `dest` never writes above its folder. A package hoisted above
 * the base goes where it would be if it had not been. For anything else outside, `__` stands for each `..`.
 */
export function placeBelowBase(modules: Module[], { base, lookups }: Settings): Map<Module, string> {
  const realBase = realPath(base);
  const places = new Map<Module, string>();
  const outside: { module: Module; place: string }[] = [];
  for (const module of modules) {
    // An entry keeps the path that it came with, which may lead through a link.
    let place = posixRelative(module.entry ? base : realBase, module.file.path);
    if (module.entry && isOutside(place)) place = posixRelative(realBase, realPath(module.file.path));
    if (isOutside(place)) outside.push({ module, place });
    else places.set(module, place);
  }
  if (outside.length === 0) return places;

  const taken = new Set(places.values());
  for (const { module, place } of outside.sort((a, b) => a.place.length - b.place.length)) {
    const rest = place.replace(/^(?:\.\.\/)+/, '').replace(/^([a-z]):/i, '$1');
    const levels = Math.max(1, (place.length - rest.length) / '../'.length) | 0;
    let free = lookups.has(rest.slice(0, rest.indexOf('/'))) ? rest : '__/'.repeat(levels) + rest;
    while (taken.has(free)) free = `__/${free}`;
    taken.add(free);
    places.set(module, free);
  }
  return places;
}
