import { spawn, type ChildProcessByStdio } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { checkBundle, checkMap, outputOf } from '../bundlers.js';
import { largeInput, type Input } from '../inputs.js';
import { COMMAND, contender, WORK } from '../places.js';
import { ENVIRONMENT, type Result, type Scale } from '../race.js';
import { cost, printTable, share } from '../table.js';

/** trace reads a file again if it changed in the last two seconds, as few of a real project's files have. */
const SETTLING_MS = 2100;

export async function rebuild(scale: Scale): Promise<void> {
  printTable(
    'A rebuild after one edit',
    ['Input', 'galvatron', 'Against', 'Its time', 'Ratio'],
    [await rebuildLarge(scale), await rebuildLarge(scale, '--sourcemap')],
  );
}

/** Our time runs from the edit to the written bundle. esbuild's runs from the call of `rebuild()`, after ours has ended. */
async function rebuildLarge(scale: Scale, ...flags: string[]): Promise<string[]> {
  const input = largeInput(scale);
  await setTimeout(SETTLING_MS);
  const ours = new Rebuilder('galvatron', input, (output) => [
    COMMAND,
    input.entry,
    '-o',
    output,
    '--watch',
    ...flags,
  ]);
  const theirs = new Rebuilder('esbuild', input, (output) => [
    contender('esbuild-rebuild.cjs'),
    input.entry,
    output,
    ...flags,
  ]);
  try {
    await Promise.all([ours.built(), theirs.built()]);
    for (let round = 0; round < scale.rounds; round++) {
      let expected = '';
      await ours.time(() => (expected = input.edit(round)));
      checkBundle(ours.output, expected);
      await theirs.time(() => theirs.child.stdin.write('\n'));
      checkBundle(theirs.output, expected);
    }
    if (flags.length > 0) [ours.output, theirs.output].forEach(checkMap);
  } finally {
    ours.child.kill();
    theirs.child.kill();
  }
  const title = flags.length > 0 ? `${input.name}, with source maps` : input.name;
  return [title, cost(ours), "esbuild's `rebuild()`", cost(theirs), share(ours, theirs)];
}

/** A process that stays, and prints a line that starts with `Built` after each build. */
class Rebuilder implements Result {
  readonly times: number[] = [];
  readonly output: string;
  readonly child: ChildProcessByStdio<Writable, Readable, null>;
  readonly #lines: AsyncIterator<string, undefined>;

  constructor(
    readonly name: string,
    input: Input,
    argsFor: (output: string) => string[],
  ) {
    this.output = outputOf(name, input);
    this.child = spawn(process.execPath, argsFor(this.output), {
      cwd: WORK,
      env: ENVIRONMENT,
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
