import { bundler } from '../bundlers.js';
import { fewNamesInput, packageInputs, type Input } from '../inputs.js';
import { fastest, race, type Scale } from '../race.js';
import { cost, printTable, share } from '../table.js';

/** What most projects do: import a few names while developing, and then build for production. */
export function imports(scale: Scale): void {
  const few = fewNamesInput(scale);
  const three = packageInputs(scale).filter(({ name }) => name === 'three');
  const row = (input: Input, flag: string): string[] => {
    const [ours, lazy, ...peers] = race(
      [
        bundler('galvatron', input, flag),
        bundler('rolldown', input, flag, '--lazy-barrel'),
        bundler('esbuild', input, flag),
        bundler('rolldown', input, flag),
      ],
      scale.rounds,
    );
    return [
      `${input.name}, \`${flag}\``,
      ...[ours, ...peers].map(cost),
      share(ours, fastest(peers)),
      cost(lazy),
      share(ours, lazy),
    ];
  };
  printTable(
    'Ordinary imports',
    [
      'Input',
      'galvatron',
      'esbuild',
      'rolldown',
      'Ratio to the faster',
      'rolldown with `lazyBarrel`',
      'Ratio to that',
    ],
    [row(few, '--prune'), row(few, '--production'), ...three.map((input) => row(input, '--production'))],
  );
}
