import { equal, ok } from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { bundler, type Bundler } from '../bundlers.js';
import { largeInput, packageInputs, type Input } from '../inputs.js';
import { put } from '../places.js';
import { median, race, ratio, runNode, type Contender, type Scale } from '../race.js';
import { cost, printTable, whole } from '../table.js';

export function output(scale: Scale): void {
  const inputs = [...packageInputs(scale), largeInput(scale)];
  printTable(
    'The bundles',
    ['Input', 'Ours, minified and gzipped', "esbuild's", 'Ratio', 'Ours starts in', "esbuild's"],
    inputs.map((input) => compareBundles(input, scale)),
  );
  printTable(
    'A cold bundle with a source map',
    ['Input', 'galvatron', 'esbuild', 'Ratio'],
    inputs.map((input) => {
      const [ours, theirs] = race([mapping('galvatron', input), mapping('esbuild', input)], scale.rounds);
      return [input.name, cost(ours), cost(theirs), ratio(ours, theirs).toFixed(2)];
    }),
  );
}

/** Both go through esbuild's minifier. The time to start is that of Node running the bundle, less an empty script's. */
function compareBundles(input: Input, { rounds }: Scale): string[] {
  const [ours, theirs] = [minified('galvatron', input), minified('esbuild', input)];
  const empty: Contender = {
    name: 'empty',
    args: [put('empty.cjs', 'console.log(0)')],
    check: (printed) => equal(printed, '0'),
  };
  const [bare, ...started] = race([empty, ours, theirs], rounds);
  return [
    input.name,
    ...[ours, theirs].map(({ bytes }) => `${whole(bytes / 1000)} kB`),
    (ours.bytes / theirs.bytes).toFixed(2),
    ...started.map(({ times }) => `${whole(median(times) - median(bare.times))} ms`),
  ];
}

function minified(name: string, input: Input): Contender & { bytes: number } {
  const { args, output } = bundler(name, input);
  runNode(args);
  const { code } = transformSync(readFileSync(output), { minify: true });
  return {
    name,
    args: [put(`out/${name}.min.cjs`, code)],
    check: (printed) => equal(printed, input.expected),
    bytes: gzipSync(code).length,
  };
}

function mapping(name: string, input: Input): Bundler {
  const plain = bundler(name, input, '--sourcemap');
  const map = `${plain.output}.map`;
  return {
    ...plain,
    prepare() {
      plain.prepare?.();
      rmSync(map, { force: true });
    },
    check(printed) {
      plain.check(printed);
      ok((JSON.parse(readFileSync(map, 'utf8')) as { mappings: string }).mappings.length > 0, map);
    },
  };
}
