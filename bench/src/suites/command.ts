import { bundler } from '../bundlers.js';
import { largeInput, packageInputs } from '../inputs.js';
import { fastest, race, type Scale } from '../race.js';
import { cost, printTable, share } from '../table.js';

export function command(scale: Scale): void {
  const inputs = [...packageInputs(scale), largeInput(scale)];
  const compare = (title: string, ...flags: string[]): void => {
    const rows = inputs.map((input) => {
      const [ours, ...peers] = race(
        [
          bundler('galvatron', input, ...flags),
          bundler('esbuild', input, ...flags),
          bundler('rolldown', input, ...flags),
        ],
        scale.rounds,
      );
      return [input.name, ...[ours, ...peers].map(cost), share(ours, fastest(peers))];
    });
    printTable(title, ['Input', 'galvatron', 'esbuild', 'rolldown', 'Ratio to the faster'], rows);
  };
  compare('Whole packages');
  compare('Whole packages, with source maps', '--sourcemap');
}
