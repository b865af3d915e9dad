import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BENCH, WORK } from './places.js';

export interface Contender {
  name: string;
  /** The arguments of a new `node` process. */
  args: string[];
  cwd?: string;
  /** Runs before each process, outside its time. */
  prepare?(): void;
  /** Throws unless the process did the whole job. */
  check(printed: string): void;
}

export interface Result {
  name: string;
  /** In milliseconds, one for each round. */
  times: number[];
  megabytes?: number;
}

/** Settings such as `NODE_EXTRA_CA_CERTS` add a fixed cost to every start, which would pull each ratio towards 1. */
export const ENVIRONMENT: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_'))),
  NODE_ENV: 'production',
};

/** How much work a run does. A smoke run only shows that every suite still works. */
export interface Scale {
  rounds: number;
  isSmoke: boolean;
}

/**
 * The first round warms the disk's cache and measures memory, and is not timed.
 * Each later round starts with another contender, so none always follows the same one.
 */
export function race<const All extends Contender[]>(
  contenders: All,
  rounds: number,
): { [Key in keyof All]: Result } {
  const results = contenders.map((each): Result => ({
    name: each.name,
    times: [],
    megabytes: peakMemory(each),
  }));
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn) % contenders.length;
      results[index]?.times.push(time(contenders[index] as Contender));
    }
  }
  return results as { [Key in keyof All]: Result };
}

function peakMemory(contender: Contender): number {
  const file = join(WORK, 'peak-memory');
  const args = ['--require', join(BENCH, 'src/peak-memory.cjs'), ...contender.args];
  time({ ...contender, args }, { PEAK_MEMORY_FILE: file });
  return (Number(readFileSync(file, 'utf8')) * 1024) / 1e6;
}

function time({ args, cwd, prepare, check }: Contender, env: NodeJS.ProcessEnv = {}): number {
  prepare?.();
  const started = performance.now();
  const printed = runNode(args, cwd, env);
  const elapsed = performance.now() - started;
  check(printed);
  return elapsed;
}

export function runNode(args: string[], cwd = WORK, env: NodeJS.ProcessEnv = {}): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env: { ...ENVIRONMENT, ...env },
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stderr.slice(-2000)}`);
  return stdout.trim();
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

/** The median of the rounds' ratios. A round's two times are close together, so a slow spell hits both. */
export function ratio(ours: Result, theirs: Result): number {
  return median(ours.times.map((time, round) => time / (theirs.times[round] ?? NaN)));
}

export function fastest(results: Result[]): Result {
  return results.reduce((best, result) => (median(result.times) < median(best.times) ? result : best));
}
