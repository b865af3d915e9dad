import { bundler } from '../bundlers.js';
import { largeInput, packageInputs } from '../inputs.js';
import { fastest, race, type Scale } from '../race.js';
import { cost, printTable, share } from '../table.js';

const PEERS = ['rollup', 'webpack', 'browserify'];

export function pipeline(scale: Scale): void {
  const rows = [...packageInputs(scale), largeInput(scale)].map((input) => {
    // browserify reads only CommonJS.
    const names = PEERS.filter((name) => name !== 'browserify' || input.entry.endsWith('.cjs'));
    const [ours, ...peers] = race(
      [bundler('pipeline', input), ...names.map((name) => bundler(name, input))],
      Math.ceil(scale.rounds / 3),
    );
    const costs = PEERS.map((_name, index) => cost(peers[index]));
    return [input.name, cost(ours), ...costs, share(ours, fastest(peers))];
  });
  printTable('A cold bundle in a stream', ['Input', 'galvatron', ...PEERS, 'Ratio to the fastest'], rows);
}
