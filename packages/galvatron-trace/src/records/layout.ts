import { isOutside, placeOutsider, posixRelative } from '@galvatron/core';
import type { Module } from '../module.js';
import type { TraceContext } from '../context.js';

/** Gives each file its place below the base. */
export function placeBelowBase(modules: Module[], { settings, disk }: TraceContext): Map<Module, string> {
  const { base, lookups } = settings;
  const realBase = disk.realPath(base);
  const places = new Map<Module, string>();
  const outside: { module: Module; place: string }[] = [];
  for (const module of modules) {
    // An entry keeps the path that it came with, which may lead through a link.
    let place = posixRelative(module.entry ? base : realBase, module.file.path);
    if (module.entry && isOutside(place)) place = posixRelative(realBase, disk.realPath(module.file.path));
    if (isOutside(place)) outside.push({ module, place });
    else places.set(module, place);
  }
  if (outside.length === 0) return places;

  const taken = new Set(places.values());
  for (const { module, place } of outside.sort((a, b) => a.place.length - b.place.length)) {
    const free = placeOutsider(place, lookups, taken);
    taken.add(free);
    places.set(module, free);
  }
  return places;
}
