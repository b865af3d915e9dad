import type { Stats } from 'node:fs';
import type { TracedFile, TraceRecord, VinylFile } from '@galvatron/core';
import { copyData, type Remember } from '#libs/memory';
import { compilationOf, setCompilation } from '#libs/stream';
import type { Buffered } from '#libs/text';
import { fileLike } from '../load/new-file.js';
import { applyState, stateOf } from '../load/transform-result.js';
import type { Module } from '../module.js';
import type { TraceResult } from '../trace-graph.js';

/** What it takes to hand out the files of a graph again. */
export interface KeptFiles {
  traced: TraceResult;
  /** For each entry, its place among the files that came in. */
  entryPlaces: Map<Module, number>;
  /** About how many bytes the graph holds. */
  size: number;
}

/** Puts copies in place of a graph's files, which plugins are about to change. */
export function keepCopies(traced: TraceResult, entries: Buffered[], remember: Remember): KeptFiles {
  const places = new Map(entries.map((entry, place) => [entry, place]));
  const entryPlaces = new Map(traced.graph.entries.map((module) => [module, places.get(module.file) ?? -1]));
  const copies = new FileCopies(remember);
  let size = 0;
  traced.files.forEach((file, module) => {
    const copy = copies.of(file);
    module.file = copy;
    module.decoded = undefined;
    traced.files.set(module, copy);
    size += copy.contents.length * 2;
  });
  return { traced, entryPlaces, size };
}

/** An entry is the file that came in, with whatever a plugin has put on it. Every other file is a copy. */
export function handOut(
  { traced, entryPlaces }: KeptFiles,
  entries: Buffered[],
  remember: Remember,
): VinylFile[] {
  const copies = new FileCopies(remember);
  const files: VinylFile[] = [];
  traced.files.forEach((kept, module) => {
    const entry = module.entry && entries[entryPlaces.get(module) ?? -1];
    if (entry) applyState(entry, stateOf(kept));
    files.push(entry ? copies.withRecordOf(kept, entry) : copies.of(kept));
  });
  return files;
}

class FileCopies {
  readonly #isShallow: boolean;
  /** The records of one trace share objects, such as `env`. So do their copies, or an edit to one would have less effect. */
  readonly #shared = new Map<unknown, unknown>();

  constructor(remember: Remember) {
    this.#isShallow = remember === 'shared';
  }

  of(file: Buffered<TracedFile> & { stat?: Stats }): Buffered<TracedFile> {
    const { contents, stat, sourceMap } = file;
    if (this.#isShallow) return fileLike(file, [...file.history], contents);
    // `dest` changes the `stat` that it is given.
    const ownStat = stat && (Object.assign(Object.create(Object.getPrototypeOf(stat)), stat) as Stats);
    const copy = fileLike(file, [...file.history], Buffer.from(contents), ownStat);
    if (sourceMap) copy.sourceMap = copyData(sourceMap);
    return this.withRecordOf(file, copy);
  }

  withRecordOf(kept: TracedFile, given: Buffered): Buffered<TracedFile> {
    const file = given as Buffered<TracedFile>;
    const record: Record<string, unknown> & TraceRecord = { ...kept.trace };
    for (const key in record) {
      const value = record[key];
      if (typeof value !== 'object') continue;
      if (!this.#shared.has(value)) this.#shared.set(value, copyData(value));
      record[key] = this.#shared.get(value);
    }
    file.trace = record;
    file.imports = kept.imports.map((found) =>
      typeof found.inline === 'object' || found.uses ? copyData(found) : { ...found },
    );
    setCompilation(file, compilationOf(kept));
    return file;
  }
}
