import { sep } from 'node:path';
import { GalvatronError } from '@galvatron/core';
import { compiled } from '../compiler/compile.js';
import { compile } from '../compiler/compile-job.js';
import type { Compiled } from '../compiler/job.js';
import { withFlagNames } from './flag-names.js';
import { sourcemapCodec } from '../lazy-require.js';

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

/** The stages see compiled code. Its reader wants the place in the file that they wrote. */
function beforeCompiling(problem: GalvatronError): GalvatronError {
  const { plugin, code, reason, line, column = 1 } = problem;
  const job = jobBehind(problem);
  if (!job || line === undefined) return problem;

  const { source } = job;
  const { map } = compile({ ...job, options: { ...job.options, sourcemap: true } });
  const segments = sourcemapCodec().decode(map?.mappings ?? '')[line - 1];
  const [, , ownLine, ownColumn = 0] = segments?.findLast(([start]) => start < column) ?? [];
  // An import that the compiler added has no place.
  if (ownLine === undefined) return new GalvatronError(reason, { plugin, code, file: job.path });
  const linesBefore = source.split(/(?<=\n|\r(?!\n)|[\u2028\u2029])/, ownLine);
  const offset = linesBefore.join('').length + ownColumn;
  return new GalvatronError(reason, { plugin, code, file: job.path, source, offset });
}

/** trace names a file as it is on disk, and later stages by its new ending. link follows a source map by itself. */
function jobBehind({ plugin, file = '' }: GalvatronError): Compiled | undefined {
  if (plugin === 'galvatron-trace') return compiled.get(file);
  if (plugin !== 'galvatron-globalize' && plugin !== 'galvatron-link') return undefined;
  const job = [file, file.replace(/js$/, 'ts'), file.replace(/js$/, 'tsx')]
    .map((path) => compiled.get(path))
    .find(Boolean);
  return plugin === 'galvatron-link' && job?.map ? undefined : job;
}
