import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundler } from '../bundlers.js';
import type { Input } from '../inputs.js';
import { put, WORK } from '../places.js';
import { median, race, type Scale } from '../race.js';
import { cost, printTable } from '../table.js';

interface Shape {
  /** The source of module `n`, of 1 to `last`. */
  module(n: number, last: number): string;
  /** An entry that prints the sum of 1 to `last`, and any other files that it needs. */
  files(numbers: number[]): Record<string, string>;
  /** Whether link would need hours for the larger sizes. Only the smallest is then linked. */
  isSlowToLink?: true;
}

const lines = (numbers: number[], line: (n: number) => string): string => numbers.map(line).join('\n');
const path = (n: number): string => `${n % 100}/${n}.js`;

const SHAPES: Record<string, Shape> = {
  Wide: {
    module: (n) => `export default ${n};`,
    files: (numbers) => ({
      'main.js': `${lines(numbers, (n) => `import m${n} from './${path(n)}';`)}
        let sum = 0; ${lines(numbers, (n) => `sum += m${n};`)} console.log(sum);`,
    }),
  },
  Deep: {
    module: (n, last) =>
      n < last ? `import rest from '../${path(n + 1)}'; export default ${n} + rest;` : `export default ${n};`,
    files: () => ({ 'main.js': `import sum from './${path(1)}'; console.log(sum);` }),
    // rolldown's minifier folds this chain into one number, in a time that grows with the cube of its length.
    isSlowToLink: true,
  },
  'One cycle': {
    module: (n, last) =>
      `import { step as next } from '../${path((n % last) + 1)}'; export function step() { return [${n}, next]; }`,
    files: () => ({
      'main.js': `import { step } from './${path(1)}';
        let [sum, next] = step();
        for (let n; next !== step; sum += n) [n, next] = next();
        console.log(sum);`,
    }),
  },
  'Barrel of `export *`': {
    module: (n) => `export const m${n} = ${n};`,
    files: (numbers) => ({
      'barrel.js': lines(numbers, (n) => `export * from './${path(n)}';`),
      'main.js': `import { ${lines(numbers, (n) => `m${n},`)} } from './barrel.js';
        let sum = 0; ${lines(numbers, (n) => `sum += m${n};`)} console.log(sum);`,
    }),
  },
};

const MODES = [[], ['--prune', '--sourcemap'], ['--link']];

export function scaling({ isSmoke, rounds }: Scale): void {
  const sizes = isSmoke ? [10, 20, 40] : [1000, 10_000, 50_000];
  const steps = (values: number[]): string =>
    sizes
      .slice(1)
      .map((size, index) => ((values[index + 1] ?? 0) - (values[index] ?? 0)) / (size - (sizes[index] ?? 0)))
      .map((each) => (each * 1000).toFixed(1))
      .join(', ');

  const rows = Object.entries(SHAPES)
    .slice(isSmoke ? -1 : 0)
    .flatMap(([name, shape]) => {
      rmSync(join(WORK, 'shapes'), { recursive: true, force: true });
      const inputs = sizes.map((size) => generate(shape, size));
      return MODES.map((flags) => {
        const stopsEarly = shape.isSlowToLink && flags.includes('--link');
        const results = race(
          (stopsEarly ? inputs.slice(0, 1) : inputs).map((input) => bundler('galvatron', input, ...flags)),
          Math.ceil(rounds / 5),
        );
        const growth = [
          results.map(({ times }) => median(times)),
          results.map(({ megabytes = 0 }) => megabytes),
        ];
        return [
          name,
          flags.length > 0 ? `\`${flags.join(' ')}\`` : '',
          ...results.map(cost),
          ...(stopsEarly ? ['too slow to run', 'too slow to run', '', ''] : growth.map(steps)),
        ];
      });
    });
  const heads = sizes.map((size) => `${size.toLocaleString('en')} modules`);
  printTable('Growth', ['Graph', 'Flags', ...heads, 'µs per added module', 'kB per added module'], rows);
}

function generate(shape: Shape, size: number): Input {
  const numbers = Array.from({ length: size }, (_, index) => index + 1);
  const folder = `shapes/${size}`;
  for (const n of numbers) put(`${folder}/${path(n)}`, shape.module(n, size));
  for (const [name, source] of Object.entries(shape.files(numbers))) put(`${folder}/${name}`, source);
  put(`${folder}/package.json`, '{ "sideEffects": false }');
  return { name: folder, entry: join(WORK, folder, 'main.js'), expected: String((size * (size + 1)) / 2) };
}
