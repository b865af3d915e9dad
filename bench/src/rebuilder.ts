import { spawn, type ChildProcessByStdio } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { WORK } from './places.js';
import { ENVIRONMENT, type Result } from './race.js';

/** trace reads a file again if it changed in the last two seconds, as few of a real project's files have. */
export const SETTLING_MS = 2100;

/** A process that stays, and prints a line that starts with `Built` after each build. */
export class Rebuilder implements Result {
  readonly times: number[] = [];
  readonly child: ChildProcessByStdio<Writable, Readable, null>;
  readonly #lines: AsyncIterator<string, undefined>;

  constructor(
    readonly name: string,
    args: string[],
    cwd = WORK,
    NODE_ENV = 'production',
  ) {
    this.child = spawn(process.execPath, args, {
      cwd,
      env: { ...ENVIRONMENT, NODE_ENV },
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.#lines = createInterface(this.child.stdout)[Symbol.asyncIterator]();
  }

  async built(): Promise<void> {
    for (let line = await this.#lines.next(); !line.done; line = await this.#lines.next())
      if (line.value.startsWith('Built')) return;
    throw new Error(`${this.name} ended before it had built.`);
  }

  async time(start: () => void): Promise<void> {
    const started = performance.now();
    start();
    await this.built();
    this.times.push(performance.now() - started);
  }
}
