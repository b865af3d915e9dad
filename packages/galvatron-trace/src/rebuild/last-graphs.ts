/*
 * Most edits change only what is inside one file. trace then keeps its last graph, and reads and transforms only
 * that file. The result must equal a clean trace's, so the graph is kept only if all of this holds:
 *
 * 1. The options and the entries are the same, there are no matchers, and every transform has a `cacheKey`.
 * 2. The disk still gives every answer that it gave: listings, links, manifests, configs and source maps.
 * 3. Each edited file asks for and offers what it did before, and has no warning, before or after. See `outline.ts`.
 *
 * Otherwise the graph is made again, from the texts, results and scans that `load/memory.ts` has kept.
 */
import type { GalvatronError, VinylFile } from '@galvatron/core';
import type { Warn } from '#libs/errors';
import { Memory } from '#libs/memory';
import type { Inputs } from '#libs/resolve';
import { createContext, createDisk } from '../context.js';
import { FileMemory } from '../load/memory.js';
import { copyState, hasState, stateOf } from '../load/transform-result.js';
import type { Settings } from '../options/options.js';
import { traceGraph } from '../trace-graph.js';
import type { Work } from '../work.js';
import { handOut, keepCopies } from './copies.js';
import { takeEdits, type LastGraph } from './edits.js';

/** Where a trace sends all that is not a file. */
export interface TraceListener {
  warn: Warn;
  /** Called once, also if the trace fails. */
  inputs(inputs: Inputs): void;
}

const graphs = new Memory<LastGraph>();

export function* traceOrReuse(
  entries: VinylFile[],
  settings: Settings,
  listener: TraceListener,
): Work<Iterable<VinylFile>> {
  const { remember, matchers, transforms } = settings;
  if (!remember || matchers || transforms.some(({ cacheKey }) => cacheKey === undefined))
    return (yield* traceAfresh(entries, settings, listener)).traced.files.values();

  const paths = entries.map(({ path }) => path);
  const key = keyOf(entries, settings);
  const memory = graphs.begin();
  const last = memory.get(key);
  // Edits change the graph in place, so no other trace may use it meanwhile.
  memory.delete(key);
  const keep = (graph: LastGraph): void => {
    memory.set(key, graph, graph.size);
    memory.finish(paths);
  };

  const hasSameEntries = last?.arrived.every((state, index) => hasState(entries[index] as VinylFile, state));
  if (last && hasSameEntries && (yield* takeEdits(last, settings, paths))) {
    keep(last);
    listener.inputs(last.context.disk.inputs);
    last.warnings.forEach((warning) => listener.warn(warning));
    return handOut(last, entries);
  }

  const arrived = entries.map((entry) => copyState(stateOf(entry)));
  const fresh = yield* traceAfresh(entries, settings, listener);
  const files = [...fresh.traced.files.values()];
  if (!fresh.traced.graph.read.some(({ mustTransformAgain }) => mustTransformAgain))
    keep({ ...fresh, arrived, ...keepCopies(fresh.traced, entries) });
  return files;
}

function* traceAfresh(
  entries: VinylFile[],
  settings: Settings,
  listener: TraceListener,
): Work<Pick<LastGraph, 'traced' | 'context' | 'warnings'>> {
  const log = createLog(listener.warn);
  const disk = createDisk(settings);
  try {
    const wantsMaps = entries.some(({ sourceMap }) => sourceMap);
    const context = createContext({
      settings,
      wantsMaps,
      memory: new FileMemory(settings.remember),
      disk,
      warn: log.warn,
    });
    return { traced: yield* traceGraph(entries, context), context, warnings: log.warnings };
  } finally {
    log.listener = undefined;
    listener.inputs(disk.inputs);
  }
}

/** The context outlives the stream, and must not keep it and all its files in memory. So the listener can be taken away. */
function createLog(listener: Warn): { warnings: GalvatronError[]; warn: Warn; listener: Warn | undefined } {
  const log: ReturnType<typeof createLog> = {
    warnings: [],
    listener,
    warn(warning) {
      log.warnings.push(warning);
      log.listener?.(warning);
    },
  };
  return log;
}

function keyOf(entries: VinylFile[], settings: Settings): string {
  const places = entries.map(({ cwd, path }) => [cwd, path]);
  const transforms = settings.transforms.map(({ cacheKey }) => cacheKey);
  return JSON.stringify([places, { ...settings, transforms }], (_name, value: unknown) =>
    value instanceof Map ? [...value] : value,
  );
}
