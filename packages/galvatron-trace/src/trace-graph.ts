import type { TracedFile } from '@galvatron/core';
import { beforeCompiling } from '#libs/stream';
import type { Buffered } from '#libs/text';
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

export interface TraceResult {
  graph: Graph;
  modules: Module[];
  /** In the order that they are emitted. */
  files: Map<Module, Buffered<TracedFile>>;
}

export function* traceGraph(entries: Buffered[], context: TraceContext): Pausable<TraceResult> {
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

function* runSteps(entries: Buffered[], context: TraceContext): Pausable<TraceResult> {
  const graph = yield* new Discovery(context).from(entries);
  keepOneCopy(graph, context);
  const modules = reachedFrom(graph.entries, graph.included);
  checkImportedNames(modules, context);
  warnOfLostGlobals(modules, context);
  const files = writeRecords(modules, graph, context);
  loadSourceMaps(files, context);
  return { graph, modules, files };
}
