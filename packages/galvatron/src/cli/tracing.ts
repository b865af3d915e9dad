import { isVinyl, type TracedFile, type VinylFile } from '@galvatron/core';
import { trace, type Transform } from 'galvatron-trace';
import type { Command } from './flags/arguments.js';
import type { Attempt } from './attempt.js';
import { compiler, compilerHelpers } from './compiler/compile.js';
import { through } from './streams.js';

export function traceEntries(
  entries: VinylFile[],
  command: Command,
  attempt: Attempt,
): Promise<TracedFile[]> {
  const { progress, types } = attempt;
  const compile = compiler(command.sourcemap, types);
  const transform = command.trace.transform ? chained(command.trace.transform, compile) : compile;
  const stream = trace({
    cwd: process.cwd(),
    onWarning: attempt.warn,
    ...command.trace,
    map: { ...compilerHelpers(), ...command.trace.map },
    transform(file, context) {
      progress.step('Tracing');
      return transform(file, context);
    },
  });
  attempt.inputs.push(stream.inputs);
  if (command.watch) attempt.retracers.push(stream.retracer());

  for (const entry of command.sourcemap ? entries : []) {
    entry.sourceMap = {
      version: 3,
      sources: [entry.relative.replaceAll('\\', '/')],
      names: [],
      mappings: '',
    };
  }
  return through<TracedFile>(entries, stream).finally(() => progress.clear());
}

/** A config's own transform comes first, so that it may give TypeScript or JSX. */
function chained(first: Transform, second: Transform): Transform {
  return async (file, context) => {
    const result = await first(file, context);
    if (isVinyl(result))
      Object.assign(file, { path: result.path, contents: result.contents, sourceMap: result.sourceMap });
    else if (result != null) file.contents = Buffer.from(result);
    return second(file, context);
  };
}

/** The files that some entries reach, in the order that a trace of them alone would give. */
export function reachedFrom(entries: VinylFile[], files: TracedFile[]): TracedFile[] {
  const byPath = new Map<string | null, TracedFile[]>();
  for (const file of files) byPath.set(file.trace.path, [...(byPath.get(file.trace.path) ?? []), file]);
  const ordered: TracedFile[] = [];
  const seen = new Set<TracedFile>();
  const steps = (entries as TracedFile[]).map((file) => ({ file, isDone: false })).reverse();
  for (let step = steps.pop(); step; step = steps.pop()) {
    const { file, isDone } = step;
    if (isDone) ordered.push(file);
    if (seen.has(file)) continue;
    seen.add(file);
    steps.push({ file, isDone: true });
    const targets = [...(file.trace.included ?? []), ...file.imports].flatMap(
      ({ path }) => byPath.get(path) ?? [],
    );
    for (const target of targets.reverse())
      if (!seen.has(target)) steps.push({ file: target, isDone: false });
  }
  return ordered;
}
