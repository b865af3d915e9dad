/*
 * A trace starts from the last one of the same entries and options, if there are no matchers and every transform has
 * a `cacheKey`. Its result must equal a clean trace's. It takes the first of three ways that is safe:
 *
 * 1. It keeps the graph, and puts the edited files into it. The disk must still give every answer that it gave, about
 *    listings, links, manifests, configs and source maps. Each edited file must ask for and offer what it did before,
 *    and have no warning, before or after. See `edits.ts` and `outline.ts`.
 * 2. It walks the graph again, but with the last trace's answers, so it resolves only what is new.
 * 3. It resolves everything again.
 *
 * In each way, `load/memory.ts` saves reading, transforming and scanning the files that have not changed.
 */
import type { VinylFile } from '@galvatron/core';
import type { Warn } from '#libs/errors';
import { Memory } from '#libs/memory';
import type { Inputs } from '#libs/resolve';
import type { Buffered } from '#libs/text';
import { createContext, createDisk, type TraceContext } from '../context.js';
import { FileMemory } from '../load/memory.js';
import { copyState, hasState, stateOf } from '../load/transform-result.js';
import type { Settings } from '../options/options.js';
import { traceGraph, type TraceResult } from '../trace-graph.js';
import type { Pausable } from '../pausable.js';
import { handOut, keepCopies } from './copies.js';
import { takeEdits } from './edits.js';
import { WarningLog, type LastGraph } from './last-graph.js';

/** Where a trace sends all that is not a file. */
export interface TraceListener {
  warn: Warn;
  /** Called once, also if the trace fails. */
  inputs(inputs: Inputs): void;
}

/** Answers about files that have left the graph pile up, so now and then they are all dropped. */
const MAX_USES = 50;

const graphs = new Memory<LastGraph>();

export function* traceOrReuse(
  entries: Buffered[],
  settings: Settings,
  listener: TraceListener,
): Pausable<Iterable<VinylFile>> {
  const { remember, matchers, transforms } = settings;
  const memory = new FileMemory(remember !== false);
  const wantsMaps = entries.some(({ sourceMap }) => sourceMap);
  if (!remember || matchers || transforms.some(({ cacheKey }) => cacheKey === undefined))
    return (yield* walk(entries, { settings, wantsMaps, memory }, undefined, listener)).traced.files.values();

  const paths = entries.map(({ path }) => path);
  const key = keyOf(entries, settings);
  const kept = graphs.begin();
  const known = kept.get(key);
  // A trace changes the graph in place, so no other may use it meanwhile.
  kept.delete(key);
  const keep = (graph: LastGraph): void => {
    kept.set(key, graph, graph.size);
    kept.finish(paths);
  };

  const last = known?.context.disk.isCurrent() ? known : undefined;
  const hasSameEntries =
    last &&
    entries.every((entry, index) => {
      const state = last.arrived[index];
      return state !== undefined && hasState(entry, state);
    });
  if (last && hasSameEntries && (yield* takeEdits(last, settings, memory))) {
    memory.build.finish(paths);
    keep(last);
    listener.inputs(last.context.disk.inputs);
    last.log.warnings.forEach((warning) => listener.warn(warning));
    return handOut(last, entries, remember);
  }

  const arrived = entries.map((entry) => copyState(stateOf(entry)));
  const walked = yield* walk(
    entries,
    { settings, wantsMaps, memory },
    last && hasSoundAnswers(last) ? last : undefined,
    listener,
  );
  const files = [...walked.traced.files.values()];
  if (!walked.traced.graph.read.some(({ mustTransformAgain }) => mustTransformAgain))
    keep({ ...walked, arrived, ...keepCopies(walked.traced, entries, remember) });
  return files;
}

/** A file that a transform added may be gone, and a broken config is reported only when it is first read. */
function hasSoundAnswers({ uses, log, context }: LastGraph): boolean {
  return (
    uses < MAX_USES &&
    context.disk.addedCount === (context.settings.streamModules?.size ?? 0) &&
    !log.warnings.some(({ code }) => code === 'INVALID_TSCONFIG')
  );
}

function* walk(
  entries: Buffered[],
  given: Pick<TraceContext, 'settings' | 'wantsMaps' | 'memory'>,
  last: LastGraph | undefined,
  listener: TraceListener,
): Pausable<{ traced: TraceResult } & Pick<LastGraph, 'context' | 'log' | 'uses'>> {
  const log = last?.log ?? new WarningLog();
  log.warnings = [];
  log.listener = listener.warn;
  const disk = last?.context.disk ?? createDisk(given.settings);
  try {
    const context = last ? startAgain(last, given) : createContext({ ...given, disk, warn: log.warn });
    return { traced: yield* traceGraph(entries, context), context, log, uses: (last?.uses ?? 0) + 1 };
  } finally {
    log.listener = undefined;
    listener.inputs(disk.inputs);
  }
}

function startAgain({ context, traced }: LastGraph, given: Partial<TraceContext>): TraceContext {
  traced.graph.read.forEach(({ path }) => context.disk.release(path));
  context.tsconfigs.forgetImports();
  context.compilations.clear();
  return { ...context, ...given };
}

function keyOf(entries: Buffered[], settings: Settings): string {
  const places = entries.map(({ cwd, path }) => [cwd, path]);
  const transforms = settings.transforms.map(({ cacheKey }) => cacheKey);
  return JSON.stringify([places, { ...settings, transforms, changed: undefined }], (_name, value: unknown) =>
    value instanceof Map ? [...value] : value,
  );
}
