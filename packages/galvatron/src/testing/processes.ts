import { spawn } from 'node:child_process';
import { environment } from '#testing/commands';
import { onTestFinished, vi } from 'vitest';

export const until = (check) => vi.waitFor(check, { timeout: 50_000, interval: 10 });

/** Starts a program that is ended with the test. `output` gathers both of its streams. */
export function start(program, args, options) {
  const child = spawn(program, args, { env: environment(), ...options });
  const exited = new Promise((resolve) => child.on('close', (code, signal) => resolve(code ?? signal)));
  const running = { child, exited, output: '' };
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (running.output += text));
  }
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await exited;
  });
  return running;
}

export const startNode = (cwd, ...args) => start(process.execPath, args, { cwd });

/** Runs Node to a successful end, and gives what it printed. */
export async function runNode(cwd, ...args) {
  const running = startNode(cwd, ...args);
  const code = await running.exited;
  if (code !== 0) throw new Error(`Exited with ${code}:\n${running.output}`);
  return running.output;
}
