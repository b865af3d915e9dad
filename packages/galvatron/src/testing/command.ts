import { fileURLToPath } from 'node:url';
import { read, runScripts } from '../pipelines/testing/gulp.js';
import { startNode } from './processes.js';

export const COMMAND = fileURLToPath(new URL('../../bin/galvatron.cjs', import.meta.url));

/** Runs the built command. A string is split at its spaces. */
export async function galvatron(cwd, args) {
  const running = startNode(cwd, COMMAND, ...(typeof args === 'string' ? args.split(' ') : args));
  const code = await running.exited;
  return { code, output: running.output.replaceAll('\\', '/') };
}

/** Runs the command to a successful end, and gives what it printed. */
export async function succeed(cwd, args) {
  const { code, output } = await galvatron(cwd, args);
  if (code !== 0) throw new Error(`Exited with ${code}:\n${output}`);
  return output;
}

/** Runs the bundles in one empty realm, and gives what they passed to `out`. */
export function logOf(root, ...names) {
  return runScripts(...names.map((name) => read(root, name)));
}
