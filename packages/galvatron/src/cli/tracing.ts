import type { TracedFile, VinylFile } from '@galvatron/core';
import { trace } from 'galvatron-trace';
import { compile } from 'galvatron-compile';
import { toPosix } from '#libs/paths';
import type { Command } from './flags/arguments.js';
import type { BuildContext } from './build-context.js';
import { through } from './streams.js';

export function traceEntries(
  entries: VinylFile[],
  command: Command,
  context: BuildContext,
): Promise<TracedFile[]> {
  const { progress } = context;
  const countFile = Object.assign(() => progress.step('Tracing'), { cacheKey: 'progress' });
  const stream = trace({
    cwd: process.cwd(),
    onWarning: context.warn,
    remember: command.watch && 'shared',
    changed: context.changed,
    ...command.trace,
    // A config's own transforms come first, so that they may give TypeScript or JSX.
    transform: [countFile, command.trace.transform ?? [], compile({ refresh: command.hot && true })].flat(),
  });
  context.streams.push(stream);

  for (const entry of command.sourcemap ? entries : []) {
    entry.sourceMap ??= {
      version: 3,
      sources: [toPosix(entry.relative)],
      names: [],
      mappings: '',
    };
  }
  return through<TracedFile>(entries, stream).finally(() => progress.clear());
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
