import type { TracedFile, TraceRecord, VinylFile } from '@galvatron/core';
import { copyData } from '#libs/memory';
import { compilationOf, setCompilation } from '#libs/stream';
import { fileLike } from '../load/new-file.js';
import { applyState, stateOf } from '../load/transform-result.js';
import type { Module } from '../module.js';
import type { Traced } from '../trace-graph.js';

/** What it takes to hand out the files of a graph again. */
export interface KeptFiles {
  traced: Traced;
  /** For each entry, its place among the files that came in. */
  entryPlaces: Map<Module, number>;
  /** About how many bytes the graph holds. */
  size: number;
}

/** The records of one trace share objects, such as `env`. So do their copies, or an edit to one would have less effect. */
type SharedCopies = Map<unknown, unknown>;

/** Puts copies in place of a graph's files, which plugins are about to change. */
export function keepCopies(traced: Traced, entries: VinylFile[]): KeptFiles {
  const places = new Map(entries.map((entry, place) => [entry, place]));
  const entryPlaces = new Map(
    traced.graph.entries.map((module) => [module, places.get(module.file) as number]),
  );
  const shared: SharedCopies = new Map();
  let size = 0;
  traced.files.forEach((file, module) => {
    const copy = copyOf(file, shared);
    module.file = copy;
    module.decoded = undefined;
    traced.files.set(module, copy);
    size += (copy.contents as Buffer).length * 2;
  });
  return { traced, entryPlaces, size };
}

/** An entry is the file that came in, with whatever a plugin has put on it. Every other file is a copy. */
export function handOut({ traced, entryPlaces }: KeptFiles, entries: VinylFile[]): VinylFile[] {
  const shared: SharedCopies = new Map();
  return Array.from(traced.files, ([module, kept]) => {
    const entry = module.entry && entries[entryPlaces.get(module) as number];
    if (!entry) return copyOf(kept, shared);
    applyState(entry, stateOf(kept));
    return withRecordOf(kept, entry as TracedFile, shared);
  });
}

function copyOf(file: TracedFile, shared: SharedCopies): TracedFile {
  const copy = fileLike(file, [...file.history], Buffer.from(file.contents as Buffer));
  if (file.sourceMap) copy.sourceMap = copyData(file.sourceMap);
  return withRecordOf(file, copy, shared);
}

function withRecordOf(kept: TracedFile, file: TracedFile, shared: SharedCopies): TracedFile {
  const record: Record<string, unknown> & TraceRecord = { ...kept.trace };
  for (const key in record) {
    const value = record[key];
    if (typeof value !== 'object') continue;
    if (!shared.has(value)) shared.set(value, copyData(value));
    record[key] = shared.get(value);
  }
  file.trace = record;
  file.imports = kept.imports.map((found) =>
    typeof found.inline === 'object' ? copyData(found) : { ...found },
  );
  setCompilation(file, compilationOf(kept));
  return file;
}
