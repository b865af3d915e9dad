import type { GalvatronError } from '@galvatron/core';
import { isSameData } from '#libs/memory';
import type { TraceContext } from '../context.js';
import { warnOfUnsupported } from '../discover/unsupported.js';
import { reexportedNames } from '../export-names.js';
import { Loader } from '../load/loader.js';
import type { FileMemory } from '../load/memory.js';
import type { Module } from '../module.js';
import { warnOfLostGlobals } from '../old-scripts/lost-globals.js';
import type { Settings } from '../options/options.js';
import { placeFile } from '../records/records.js';
import type { Pausable } from '../pausable.js';
import type { LastGraph } from './last-graph.js';
import { outlineOf } from './outline.js';

/** Puts the edited files into the last graph. If this gives false, that graph is of no more use. */
export function* takeEdits(last: LastGraph, settings: Settings, memory: FileMemory): Pausable<boolean> {
  const warnings: GalvatronError[] = [];
  const context = {
    ...last.context,
    settings,
    memory,
    warn: (warning: GalvatronError) => void warnings.push(warning),
  };
  try {
    const edited = last.traced.graph.read.filter((module) => isEdited(module, context));
    for (const module of edited) if (!(yield* reload(module, last, context))) return false;
    return warnings.length === 0 && (!edited.some(({ scan }) => scan) || keepsWideRules(last, context));
  } catch {
    // The trace that follows meets the same error, and reports it.
    return false;
  }
}

/** A file that was saved with no change also gets its new `stat`. */
function isEdited(module: Module, { disk, memory, settings }: TraceContext): boolean {
  const { path, entry, original } = module;
  // What is not asked for would be forgotten.
  memory.build.get(path);
  if (entry || module.isWrapper || settings.changed?.has(path) === false || disk.added(path)) return false;
  let stat = memory.statIfUnchanged(path, module.stamp);
  if (!stat) {
    const read = original && memory.read(path, 'text');
    if (!read || !isSameData(read.text, original)) return true;
    module.stamp = read.stamp;
    stat = read.stat;
  }
  module.file.stat = stat;
  return false;
}

function* reload(module: Module, { traced, log }: LastGraph, context: TraceContext): Pausable<boolean> {
  const { path, baseUrl, use, links } = module;
  const old = traced.files.get(module);
  const outline = outlineOf(module, context);
  if (!old || outline === undefined || log.warnings.some(({ file }) => file === path)) return false;

  const loader = new Loader(context);
  const edited = { ...loader.fromDisk(path, baseUrl, use), links };
  context.compilations.delete(path);
  yield* loader.load(edited);
  if (edited.mustTransformAgain || outlineOf(edited, context) !== outline) return false;
  warnOfUnsupported(edited, context);

  Object.assign(module, edited);
  const file = placeFile(module, old.trace.relative, context);
  file.trace = old.trace;
  file.imports = old.imports;
  traced.files.set(module, file);
  return true;
}

/** These two rules search the text of many files, so no outline can answer for them. */
function keepsWideRules({ traced, log }: LastGraph, context: TraceContext): boolean {
  const lost: string[] = [];
  warnOfLostGlobals(traced.modules, { ...context, warn: ({ reason }) => void lost.push(reason) });
  const lostBefore = log.warnings.filter(({ code }) => code === 'LOST_GLOBAL').map(({ reason }) => reason);
  if (!isSameData(lost, lostBefore)) return false;
  if (!context.settings.reexports) return true;
  for (const [module, { trace }] of traced.files)
    if (trace.graph && !isSameData(trace.graph.reexports, reexportedNames(module))) return false;
  return true;
}
