import { equal, ok } from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Input } from './inputs.js';
import { BENCH, COMMAND, contender, WORK } from './places.js';
import { runNode, type Contender } from './race.js';

export interface Bundler extends Contender {
  output: string;
}

export function outputOf(name: string, { entry }: Input): string {
  return join(WORK, 'out', `${basename(entry)}.${name}.cjs`);
}

/** `name` is `galvatron` for the command, or else that of a file in `contenders/`. */
export function bundler(name: string, input: Input, ...flags: string[]): Bundler {
  const output = outputOf(name, input);
  const script = contender(name === 'rolldown' ? 'rolldown.js' : `${name}.cjs`);
  const args = name === 'galvatron' ? [COMMAND, input.entry, '-o', output] : [script, input.entry, output];
  let checked: Buffer | undefined;
  return {
    name,
    output,
    args: [...args, ...flags],
    prepare: () => [output, `${output}.map`].forEach((path) => rmSync(path, { force: true })),
    check() {
      const bundle = readFileSync(output);
      if (!checked?.equals(bundle)) checkBundle(output, input.expected);
      if (flags.includes('--sourcemap')) checkMap(output);
      checked = bundle;
    },
  };
}

export function checkBundle(path: string, expected: string): void {
  equal(runNode([path]), expected, `${path} does not print what its sources print.`);
}

/** Runs a bundle in a page. */
export function checkHeading(bundle: string, heading: string): void {
  equal(runNode([join(BENCH, 'src/show-heading.js'), bundle]), heading, `${bundle} does not show the edit.`);
}

export function checkMap(bundle: string): void {
  const { mappings } = JSON.parse(readFileSync(`${bundle}.map`, 'utf8')) as { mappings: string };
  ok(/[^;]/.test(mappings), `The map of ${bundle} is empty.`);
}
