import { bundler } from '../bundlers.js';
import { largeInput, packageInputs } from '../inputs.js';
import { fastest, race, type Scale } from '../race.js';
import { cost, printTable, verdict } from '../table.js';

export function command(scale: Scale): void {
  const large = largeInput(scale);
  const rows = [...packageInputs(scale), large].map((input) => {
    const [ours, ...peers] = race(
      [bundler('galvatron', input), bundler('esbuild', input), bundler('rolldown', input)],
      // These runs are short and the contenders close, so noise counts for more.
      scale.rounds * 3,
    );
    return [
      input.name,
      ...[ours, ...peers].map(cost),
      ...verdict(ours, fastest(peers), input === large ? 0.75 : 1),
    ];
  });
  printTable(
    'A cold bundle with the command',
    ['Input', 'galvatron', 'esbuild', 'rolldown', 'Ratio to the faster', 'Target'],
    rows,
  );
}
