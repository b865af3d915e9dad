import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project, writeFiles } from '../project.js';
import { concatenate, built, through } from '../bundle.js';
import { barrelGraphs, commonJsGraphs, esmGraphs } from './random-graphs.js';

const SEED = Number(process.env.SEED ?? 2016);
const RUNS = Number(process.env.RUNS ?? 250);

/** Loads one file from each folder, in one process, and prints each one's log of effects. */
const RUNNER = `
import { readdirSync } from 'node:fs';
let log;
globalThis.out = (line) => log.push(line);
// A minifier renames functions.
globalThis.nameOf = (value) => (typeof value === 'function' && process.argv[3] === 'minified link' ? 'function' : value.name);
const fail = (error) => out('failed: ' + error.message);
const logs = [];
for (const folder of readdirSync('graphs').sort()) {
  logs.push((log = []));
  globalThis.later = [];
  delete globalThis.__galvatron_v1;
  let failure;
  process.removeAllListeners('uncaughtException').on('uncaughtException', (error) => (failure ??= error));
  await import('./graphs/' + folder + '/' + process.argv[2]).catch((error) => (failure = error));
  await new Promise((resolve) => setTimeout(resolve));
  await new Promise((resolve) => setTimeout(resolve));
  if (failure) fail(failure);
  else for (const task of [...later]) try { task() } catch (error) { fail(error) }
}
console.log(JSON.stringify(logs));
`;

async function compareWithNode(graphs, entry, options) {
  const root = project({ 'runner.mjs': RUNNER });
  const samples = fc.sample(graphs, { seed: SEED, numRuns: RUNS });
  for (const [number, files] of samples.entries()) {
    const folder = join(root, 'graphs', String(number).padStart(5, '0'));
    writeFiles(folder, files);
    writeFileSync(
      join(folder, 'bundle.cjs'),
      concatenate(await built(folder, { entry, onWarning: () => {}, ...options })),
    );
  }
  const logsOf = (name) =>
    JSON.parse(
      execFileSync(process.execPath, ['--no-warnings', 'runner.mjs', name, options.stage], {
        cwd: root,
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
      }),
    );

  const [expected, actual] = [logsOf(entry), logsOf('bundle.cjs')];
  expect(readdirSync(join(root, 'graphs'))).toHaveLength(RUNS);
  expect(expected.flat().length).toBeGreaterThan(RUNS * 2);
  samples.forEach((files, number) => {
    const sources = Object.entries(files).map(([name, source]) => `// ${name}\n${source}`);
    expect(actual[number], sources.join('\n')).toEqual(expected[number]);
  });
}

function chain(length, source, last) {
  const files = Object.fromEntries(Array.from({ length }, (_, n) => [`m${n}.js`, source(`./m${n + 1}.js`)]));
  return { ...files, [`m${length}.js`]: last, 'main.js': "import { depth } from './m0.js'; out(depth)" };
}

export function testGraphs(stage) {
  const { outputOf } = through(stage);

  test('random ES module graphs have the effects that they have in Node', () =>
    compareWithNode(esmGraphs, 'm0.mjs', { stage }));

  test('random CommonJS graphs have the effects that they have in Node', () =>
    compareWithNode(commonJsGraphs, 'm0.cjs', { stage }));

  test('random pruned barrels give the values and the effects that they give in Node', () =>
    compareWithNode(barrelGraphs, 'main.mjs', { stage, prune: true }));

  test('a chain of 3,000 ES modules builds and runs', async () => {
    const link = (next) => `import { depth as below } from '${next}'; export const depth = below + 1`;
    expect(await outputOf(chain(3000, link, 'export const depth = 0'))).toEqual([3000]);
  });

  test('a chain of 3,000 re-exports runs, with a cycle at its end', async () => {
    const last = "import './m0.js'; export const depth = 'deep'";
    expect(
      await outputOf(
        chain(3000, (next) => `export * from '${next}'`, last),
        { prune: true },
      ),
    ).toEqual(['deep']);
  });

  // A linked bundle runs such a chain by recursion, as its README says.
  if (stage !== 'globalize') return;
  test('a chain of 3,000 re-exports runs, with top-level await and a cycle at its end', async () => {
    const last = "import './m0.js'; export const depth = await 'deep'";
    expect(await outputOf(chain(3000, (next) => `export * from '${next}'`, last))).toEqual(['deep']);
  });
}
