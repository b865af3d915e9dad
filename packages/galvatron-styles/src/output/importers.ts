import type { Import } from '@galvatron/core';
import { sourceOf, type StreamFile } from '../file-kinds.js';
import type { Sheets } from '../sheets.js';
import { placeOf } from './places.js';
import type { Output } from './plan.js';

const URL_QUERY = /[?&]url(?:$|[&=#])/;

export function importsAssets({ imports }: StreamFile): boolean {
  return Array.isArray(imports) && imports.some(({ asset }) => asset);
}

/** Gives each script the new path of what it imports, or the class names of a CSS module. */
export function updateImporters(
  importers: StreamFile[],
  outputs: Output[],
  assets: Set<StreamFile>,
  sheets: Sheets,
): void {
  const own = new Map([...assets].map((file) => [sourceOf(file), placeOf(file)]));
  const joined = new Map<string, string>();
  const modules = new Map<string, Record<string, string>>();
  for (const { file, roots, isJoined } of outputs) {
    const place = placeOf(file);
    for (const sheet of roots) {
      (isJoined ? joined : own).set(sheet.source, place);
      if (sheet.isModule) modules.set(sheet.source, sheets.compiled(sheet).names ?? {});
    }
  }

  const update = (entry: Import): Import => {
    if (!entry.asset || entry.path === null) return entry;
    const wantsUrl = entry.kind === 'url' || URL_QUERY.test(entry.value);
    const names = wantsUrl ? undefined : modules.get(entry.path);
    if (names) {
      const withNames = { ...entry, inline: { ...names } };
      delete withNames.asset;
      return withNames;
    }
    const [first, second] = wantsUrl ? [own, joined] : [joined, own];
    const inline = first.get(entry.path) ?? second.get(entry.path) ?? entry.inline;
    return inline === entry.inline ? entry : { ...entry, inline };
  };

  // Clones of a file, and trace's own memory, may share the array.
  for (const file of importers) file.imports = file.imports?.map(update);
}
