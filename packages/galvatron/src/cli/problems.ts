import { sep } from 'node:path';
import { GalvatronError } from '@galvatron/core';
import { compiled } from './compile.js';
import { compile } from './compiler/compile-job.js';
import { withFlagNames } from './flag-names.js';
import { sourcemapCodec } from './lazy-require.js';

/** Prints the message with no stack trace, and with paths from the working directory. */
export function printProblem(label: 'error' | 'warning', problem: unknown): void {
  const [line = '', ...frame] = describe(problem).split('\n');
  const first = withFlagNames(line);
  const cwd = process.cwd();
  const shortened = cwd.endsWith(sep) ? first : first.replaceAll(cwd + sep, '');
  console.error([`${label}: ${shortened}`, ...frame].join('\n'));
}

function describe(problem: unknown): string {
  if (problem instanceof GalvatronError) return beforeCompiling(problem).message;
  if (problem instanceof Error && 'code' in problem) return problem.message;
  // Anything else is a fault of ours, and its stack is what a bug report needs.
  return String((problem as Error | undefined)?.stack ?? problem);
}

/** trace sees compiled code. Its reader wants the place in the file that they wrote. */
function beforeCompiling(problem: GalvatronError): GalvatronError {
  const { plugin, code, reason, file = '', line, column = 1 } = problem;
  const job = plugin === 'galvatron-trace' ? compiled.get(file) : undefined;
  if (!job || line === undefined) return problem;

  const { source } = job;
  const { map } = compile({ ...job, options: { ...job.options, sourcemap: true } });
  const segments = sourcemapCodec().decode(map?.mappings ?? '')[line - 1];
  const [, , ownLine, ownColumn = 0] = segments?.findLast(([start]) => start < column) ?? [];
  // An import that the compiler added has no place.
  if (ownLine === undefined) return new GalvatronError(reason, { plugin, code, file });
  const linesBefore = source.split(/(?<=\n|\r(?!\n)|[\u2028\u2029])/, ownLine);
  const offset = linesBefore.join('').length + ownColumn;
  return new GalvatronError(reason, { plugin, code, file, source, offset });
}
