import { sep } from 'node:path';
import { isObject } from '#libs/options';
import { withFlagNames } from './flag-names.js';

/** Prints the message with no stack trace, and with paths from the working directory. */
export function printProblem(label: 'error' | 'warning', problem: unknown): void {
  const [line = '', ...frame] = describe(problem).split('\n');
  const first = withFlagNames(line);
  const cwd = process.cwd();
  const shortened = cwd.endsWith(sep) ? first : first.replaceAll(cwd + sep, '');
  console.error([`${label}: ${shortened}`, ...frame].join('\n'));
}

function describe(problem: unknown): string {
  if (problem instanceof Error && 'code' in problem) return problem.message;
  // Anything else is a fault of ours, and its stack is what a bug report needs.
  return String((isObject(problem) ? problem.stack : undefined) ?? problem);
}
