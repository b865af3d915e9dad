import type { TracedFile, VinylFile } from '@galvatron/core';
import { Discovery } from './discover.js';
import { checkImportedNames } from './export-names.js';
import type { Graph, Module } from './module.js';
import { warnOfLostGlobals } from './old-scripts/lost-globals.js';
import { keepOneCopy } from './one-copy.js';
import { reachedFrom } from './order.js';
import { writeRecords } from './records.js';
import type { Run } from './run.js';
import { loadSourceMaps } from './source-maps.js';
import type { Work } from './work.js';

export interface Traced {
  graph: Graph;
  /** In the order that they are emitted. */
  files: Map<Module, TracedFile>;
}

export function* traceGraph(entries: VinylFile[], run: Run): Work<Traced> {
  const graph = yield* new Discovery(run).from(entries);
  keepOneCopy(graph, run);
  const modules = reachedFrom(graph.entries, graph.included);
  checkImportedNames(modules, run);
  warnOfLostGlobals(modules, run);
  const files = writeRecords(modules, graph, run);
  loadSourceMaps(files, run);
  return { graph, files };
}
