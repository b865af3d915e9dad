import { GalvatronError } from '@galvatron/core';
import { sep } from 'node:path';

export function commandError(code: string, reason: string, file?: string): GalvatronError {
  return new GalvatronError(reason, { plugin: 'galvatron', code, file });
}

export function usageError(reason: string): GalvatronError {
  return commandError('USAGE', `${reason} See galvatron --help.`);
}

/** Prints the message with no stack trace, and with paths from the working directory. */
export function printProblem(label: 'error' | 'warning', problem: unknown): void {
  const isExpected = problem instanceof Error && (problem instanceof GalvatronError || 'code' in problem);
  // Anything else is a fault of ours, and its stack is what a bug report needs.
  const message = isExpected ? problem.message : String((problem as Error | undefined)?.stack ?? problem);
  const [first = '', ...frame] = message.split('\n');
  const cwd = process.cwd();
  console.error(
    [`${label}: ${cwd.endsWith(sep) ? first : first.replaceAll(cwd + sep, '')}`, ...frame].join('\n'),
  );
}
