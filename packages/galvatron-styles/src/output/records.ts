import type { Graph } from '#libs/graph';
import { isSheet, sourceOf, type StreamFile } from '../file-kinds.js';
import { placeOf } from './places.js';
import type { Output } from './plan.js';

export function isScriptEntry({ trace, path }: StreamFile): boolean {
  return trace?.entry === true && trace.format !== 'asset' && !path.endsWith('.map');
}

/** Tells each entry which stylesheets its page must link. Every page links the joined one. */
export function updateEntries(
  entries: StreamFile[],
  outputs: Output[],
  graph: () => Graph<StreamFile>,
): void {
  const joined = outputs.filter(({ isJoined }) => isJoined);
  const joinedSources = new Set(joined.flatMap(({ roots }) => roots.map(({ source }) => source)));
  const own = new Map(
    outputs.flatMap(({ file }) => (joinedSources.has(sourceOf(file)) ? [] : [[sourceOf(file), file]])),
  );
  const hasOwn = outputs.length > joined.length;
  for (const entry of entries) {
    const reached = hasOwn ? graph().allFrom([entry]).filter(isSheet) : [];
    const files = joined
      .map(({ file }) => file)
      .concat(reached.flatMap((sheet) => own.get(sourceOf(sheet)) ?? []));
    // Clones of a file, and trace's own memory, may share the record.
    entry.trace &&= { ...entry.trace, sheets: files.map(placeOf) };
  }
}

/** Leaves on a stylesheet what html and manifest read. `assets` are the files that it names. */
export function addRecord({ file, roots }: Output, assets: Iterable<StreamFile>): void {
  file.output = {
    format: 'css',
    entries: roots.filter((sheet) => sheet.file?.trace?.entry ?? true).map(({ source }) => source),
    imports: [],
    dynamicImports: [],
    sheets: [],
    assets: Array.from(assets, placeOf),
  };
}
