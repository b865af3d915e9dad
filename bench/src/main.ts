import { rmSync } from 'node:fs';
import { availableParallelism, cpus, platform } from 'node:os';
import { parseArgs } from 'node:util';
import { put, WORK } from './places.js';
import type { Scale } from './race.js';
import { application } from './suites/application.js';
import { command } from './suites/command.js';
import { dropIns } from './suites/drop-ins.js';
import { edits } from './suites/edits.js';
import { hot } from './suites/hot.js';
import { imports } from './suites/imports.js';
import { pipeline } from './suites/pipeline.js';
import { rebuild } from './suites/rebuild.js';
import { scaling } from './suites/scaling.js';
import { sizes } from './suites/sizes.js';

const SUITES = new Map<string, (scale: Scale) => void | Promise<void>>(
  Object.entries({
    sizes,
    application,
    imports,
    command,
    pipeline,
    rebuild,
    edits,
    hot,
    'drop-ins': dropIns,
    scaling,
  }),
);

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '15' }, smoke: { type: 'boolean', default: false } },
  allowPositionals: true,
});
const scale: Scale = { rounds: values.smoke ? 1 : Number(values.rounds), isSmoke: values.smoke };
const chosen = positionals.length > 0 ? positionals : [...SUITES.keys()];

if (!Number.isInteger(scale.rounds) || scale.rounds < 1 || !chosen.every((name) => SUITES.has(name))) {
  console.error(`Usage: npm run bench -- [${[...SUITES.keys()].join('] [')}] [--rounds N] [--smoke]`);
  process.exit(1);
}

console.log(
  `Node ${process.version} on ${platform()}, ${availableParallelism()} cores of ${cpus()[0]?.model}`,
);
if (scale.isSmoke) console.log('This is a smoke run on tiny inputs. Its figures mean nothing.');
for (const name of chosen) {
  rmSync(WORK, { recursive: true, force: true });
  // The inputs are plain JavaScript projects. This keeps every bundler from reading the repository's own config.
  put('tsconfig.json', '{}');
  await SUITES.get(name)?.(scale);
}
