import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundler } from '../bundlers.js';
import { importInputs, type Input } from '../inputs.js';
import { runNode, type Scale } from '../race.js';
import { siteSizes } from '../site-sizes.js';
import { printTable, whole } from '../table.js';

/** Each bundler keeps other licence comments, in other places. */
const LICENCE = /\/\*(?:!|(?:(?!\*\/)[^])*?@(?:license|preserve))[^]*?\*\/\n?/g;

export async function sizes(scale: Scale): Promise<void> {
  const rows = importInputs(scale).map((input) => {
    const [ours = NaN, ...peers] = ['galvatron', 'esbuild', 'rolldown'].map((name) => sizeOf(name, input));
    return [
      input.name,
      ...[ours, ...peers].map((bytes) => `${whole(bytes)} B`),
      (ours / Math.min(...peers)).toFixed(2),
    ];
  });
  printTable(
    'Size, minified and gzipped',
    ['Entry', 'galvatron', 'esbuild', 'rolldown', 'Ratio to the smaller'],
    rows,
  );
  await siteSizes(scale);
}

function sizeOf(name: string, input: Input): number {
  const { args, output, check } = bundler(name, input, '--production');
  check(runNode(args));
  return gzipSync(readFileSync(output, 'utf8').replace(LICENCE, '')).length;
}
