import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { manifestIn, root } from './workspace.js';

/** pnpm starts vitest with a NODE_PATH that reaches every package, which would hide a missing dependency. */
export const environment = () => ({ ...process.env, NODE_PATH: undefined });

/** Runs a program to a successful end, and gives its `stdout` and `stderr`. */
export function run(cwd: string, program: string, args: string[], variables = {}) {
  const env = { ...environment(), ...variables };
  return promisify(execFile)(program, args, { cwd, env }).catch((error) => {
    // pnpm and gulp explain a failure on stdout.
    error.message += error.stdout;
    throw error;
  });
}

export function npm(cwd: string, ...args: string[]) {
  // On Windows npm is a batch file, which only a shell can start.
  return process.platform === 'win32' ? run(cwd, 'cmd', ['/c', 'npm', ...args]) : run(cwd, 'npm', args);
}

export const pnpm = (cwd: string, ...args: string[]) =>
  npm(cwd, 'exec', '--yes', '--prefer-offline', '--', manifestIn(root).packageManager, ...args);

/** Node keeps some deprecations quiet inside node_modules unless it is asked for the pending ones. */
export const strictNode = (cwd: string, ...args: string[]) =>
  run(cwd, process.execPath, ['--pending-deprecation', '--throw-deprecation', ...args]);

/** Node's flags for measuring memory. Without the second, dead buffers are still counted when `gc()` returns. */
export const EXACT_GC = ['--expose-gc', '--no-concurrent-array-buffer-sweeping'];
