import type { TracedFile, VinylFile } from '@galvatron/core';
import { trace, type Inputs } from 'galvatron-trace';
import type { Command } from './arguments.js';
import { compiler, compilerHelpers } from './compile.js';
import { printProblem } from './problems.js';
import { Progress } from './progress.js';
import { through } from './streams.js';

/** What one build gathers as it goes, also if it fails. */
export interface Attempt {
  inputs: Inputs[];
  progress: Progress;
  /** Two entries may reach the same file, whose warnings are still printed once. */
  warnings: Set<string>;
}

export function startAttempt(): Attempt {
  return { inputs: [], progress: new Progress(), warnings: new Set() };
}

export function traceEntries(
  entries: VinylFile[],
  command: Command,
  attempt: Attempt,
): Promise<TracedFile[]> {
  const { progress, warnings } = attempt;
  const compile = compiler(command.sourcemap);
  const stream = trace({
    ...command.trace,
    cwd: process.cwd(),
    map: compilerHelpers(),
    transform(file, context) {
      progress.step('Tracing');
      return compile(file, context);
    },
    onWarning(warning) {
      if (warnings.has(warning.message)) return;
      warnings.add(warning.message);
      progress.clear();
      printProblem('warning', warning);
    },
  });
  attempt.inputs.push(stream.inputs);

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
