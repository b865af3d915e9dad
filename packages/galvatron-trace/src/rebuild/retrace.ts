import { isDeepStrictEqual } from 'node:util';
import type { TracedFile } from '@galvatron/core';
import { reexportedNames } from '../export-names.js';
import { Loader } from '../load/loader.js';
import type { Module } from '../module.js';
import { warnOfLostGlobals } from '../old-scripts/lost-globals.js';
import { outlineOf } from './outline.js';
import { placeFile } from '../records/records.js';
import type { TraceContext } from '../context.js';
import type { Traced } from '../trace-graph.js';
import { warnOfUnsupported } from '../discover/unsupported.js';
import type { Work } from '../work.js';

/**
 * Reads edited scripts again, and gives their new files if the rest of the trace still holds. If it may not, or if
 * there is something to warn of, this gives undefined, and `traced` is of no more use.
 */
export function* retrace(
  paths: string[],
  traced: Traced,
  first: TraceContext,
): Work<TracedFile[] | undefined> {
  if (!first.disk.isCurrent()) return undefined;
  const { read, missing } = first.disk.inputs;
  const inputCount = read.size + missing.size;
  let hasWarned = false;
  const context: TraceContext = {
    ...first,
    warn() {
      hasWarned = true;
    },
  };

  const files: TracedFile[] = [];
  for (const path of paths.filter((edited) => read.has(edited) || missing.has(edited))) {
    const [module, otherUse] = traced.modules.filter((other) => other.path === path);
    const isOnlyScript = module && !otherUse;
    const file = isOnlyScript ? yield* reload(module, traced, context) : undefined;
    if (!file) return undefined;
    files.push(file);
  }

  // These two rules search the text of many files, so no outline can answer for them.
  warnOfLostGlobals(traced.modules, context);
  const keepsNames = ([module, { trace }]: [Module, TracedFile]): boolean =>
    !trace.graph || isDeepStrictEqual(trace.graph.reexports, reexportedNames(module));
  if (context.settings.reexports && ![...traced.files].every(keepsNames)) return undefined;
  // What the trace knows of the disk is current only for the paths that are watched.
  return hasWarned || read.size + missing.size > inputCount ? undefined : files;
}

function* reload(
  module: Module,
  { files, wantsMaps }: Traced,
  context: TraceContext,
): Work<TracedFile | undefined> {
  const old = files.get(module);
  const outline = outlineOf(module, context);
  if (!old || outline === undefined) return undefined;

  const loader = new Loader(context);
  const edited = { ...loader.fromDisk(module.path, module.baseUrl, module.use), links: module.links };
  yield* loader.load(edited);
  if (outlineOf(edited, context) !== outline) return undefined;
  warnOfUnsupported(edited, context);

  Object.assign(module, edited);
  const file = placeFile(module, context.settings.base, old.trace.relative, wantsMaps);
  file.trace = old.trace;
  file.imports = old.imports;
  files.set(module, file);
  return file;
}
