import type { TracedFile, VinylFile } from '@galvatron/core';
import { beforeCompiling } from '#libs/stream';
import type { TraceContext } from './context.js';
import { Discovery } from './discover/discover.js';
import { checkImportedNames } from './export-names.js';
import type { Graph, Module } from './module.js';
import { warnOfLostGlobals } from './old-scripts/lost-globals.js';
import { keepOneCopy } from './one-copy.js';
import { reachedFrom } from './order.js';
import { writeRecords } from './records/records.js';
import { loadSourceMaps } from './source-maps/source-maps.js';
import type { Pausable } from './pausable.js';

export interface Traced {
  graph: Graph;
  modules: Module[];
  /** In the order that they are emitted. */
  files: Map<Module, TracedFile>;
}

export function* traceGraph(entries: VinylFile[], context: TraceContext): Pausable<Traced> {
  const paths = entries.map(({ path }) => path);
  try {
    const traced = yield* runSteps(entries, context);
    context.memory.build.finish(paths);
    return traced;
  } catch (error) {
    context.memory.build.fail(paths);
    throw beforeCompiling(error, context.compilations);
  }
}

function* runSteps(entries: VinylFile[], context: TraceContext): Pausable<Traced> {
  const graph = yield* new Discovery(context).from(entries);
  keepOneCopy(graph, context);
  const modules = reachedFrom(graph.entries, graph.included);
  checkImportedNames(modules, context);
  warnOfLostGlobals(modules, context);
  const files = writeRecords(modules, graph, context);
  loadSourceMaps(files, context);
  return { graph, modules, files };
}
