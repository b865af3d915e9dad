import { Readable, type Transform } from 'node:stream';
import { printWarning, type TracedFile } from '@galvatron/core';
import { isAlwaysText } from '@galvatron/core/scan';
import Vinyl from 'vinyl';
import type { Buffered } from '#libs/text';
import { FileFilter, type FilterSpec } from './file-filter.js';
import { findEntries } from './entry-globs.js';
import { PLUGIN, traceError } from '../errors.js';
import { FileMemory } from '../load/memory.js';
import { settle, type TraceOptions } from '../options/options.js';
import { reachedFrom } from '../order.js';
import { readFile } from '#libs/resolve';
import { createContext, createDisk } from '../context.js';
import { traceGraph } from '../trace-graph.js';
import { finishSync } from '../pausable.js';

/** A finished trace, ready to be cut into bundles. Its functions work unbound. */
export interface Tracer {
  /** The files by the path that they came from, dependencies first. */
  traced: Record<string, TracedFile>;
  /** A fresh stream of the files. */
  createStream(): Readable;
  /** Lets through the files that match any spec, and holds the rest back. */
  filter(...specs: FilterSpec[]): Transform;
  /** Puts back what the last `filter` held. */
  restore(): Transform;
}

export function traceGlobs(globs: string[], options: TraceOptions): Tracer {
  const settings = settle(options, process.cwd());
  const context = createContext({
    settings,
    wantsMaps: false,
    memory: new FileMemory(settings.remember !== false),
    disk: createDisk(settings),
    warn: options.onWarning ?? printWarning,
  });
  const { graph, files } = finishSync(traceGraph(readEntries(globs, settings), context));

  for (const entry of graph.entries) {
    for (const module of reachedFrom([entry], graph.included)) {
      const file = files.get(module);
      if (!file) continue;
      file.origin ??= [];
      file.origin.push(entry.path);
    }
  }

  const filters: FileFilter[] = [];
  return {
    traced: Object.fromEntries([...files].map(([{ path }, file]) => [path, file])),
    createStream: () => Readable.from([...files.values()].map((file) => file.clone())),
    filter(...specs) {
      const fileFilter = new FileFilter(specs, context);
      filters.push(fileFilter);
      return fileFilter.filter;
    },
    restore() {
      const fileFilter = filters.pop();
      if (!fileFilter) throw traceError('NOTHING_TO_RESTORE', 'restore() needs a filter() before it.');
      return fileFilter.restore();
    },
  };
}

function readEntries(globs: string[], { cwd, base }: { cwd: string; base: string }): Buffered[] {
  return findEntries(globs, cwd).map(
    (path) =>
      new Vinyl({
        cwd,
        base,
        path,
        ...readFile(path, isAlwaysText(path) ? 'text' : 'bytes', PLUGIN),
      }) as Buffered,
  );
}
