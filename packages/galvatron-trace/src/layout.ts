import { isAbsolute, relative, sep } from 'node:path';
import type { Module } from './module.js';
import type { Settings } from './options.js';
import { realPath } from './resolve/disk.js';

/** A path from `folder`, with forward slashes. */
export function posixRelative(folder: string, path: string): string {
  const isBelow = path.startsWith(folder) && path[folder.length] === sep;
  const found = isBelow ? path.slice(folder.length + 1) : relative(folder, path);
  return sep === '/' ? found : found.replaceAll(sep, '/');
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
  const outside = new Map<Module, string>();
  for (const module of modules) {
    // An entry keeps the path that it came with, which may lead through a link.
    let place = posixRelative(module.entry ? base : realBase, module.file.path);
    if (module.entry && isOutside(place)) place = posixRelative(realBase, realPath(module.file.path));
    (isOutside(place) ? outside : places).set(module, place);
  }
  if (outside.size === 0) return places;

  const taken = new Set(places.values());
  for (const [module, place] of [...outside].sort(([, a], [, b]) => a.length - b.length)) {
    const rest = place.replace(/^(?:\.\.\/)+/, '').replace(/^([a-z]):/i, '$1');
    const levels = Math.max(1, (place.length - rest.length) / '../'.length) | 0;
    let free = lookups.has(rest.slice(0, rest.indexOf('/'))) ? rest : '__/'.repeat(levels) + rest;
    while (taken.has(free)) free = `__/${free}`;
    taken.add(free);
    places.set(module, free);
  }
  return places;
}
