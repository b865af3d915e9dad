import { execFile } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { project, writeFiles } from '../project.js';
import { runs } from '../runs.js';
import { concatenate } from '../bundle.js';
import { barrelGraphs, commonJsGraphs, esmGraphs } from './random-graphs.js';

const SEED = Number(process.env.SEED ?? 2016);
const RUNS = Number(process.env.RUNS ?? runs({ quick: 50, full: 250 }));
const AT_ONCE = 10;
const FUNCTION_NAME = /function<[^>]*>/g;

/** Loads one file from each folder, in one process, and prints each one's log of effects. */
const RUNNER = `
import { readdirSync } from 'node:fs';
let log;
globalThis.out = (line) => log.push(line);
globalThis.nameOf = (value) => (typeof value === 'function' ? 'function<' + value.name + '>' : value.name);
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

/** Stages share the graphs and Node's own run of them, which takes as long as a stage does. */
async function compareWithNode(bundlings, graphs, entry, options) {
  const root = project({ 'runner.mjs': RUNNER });
  const samples = fc.sample(graphs, { seed: SEED, numRuns: RUNS });
  const folders = samples.map((_files, number) => join(root, 'graphs', String(number).padStart(5, '0')));
  folders.forEach((folder, number) => writeFiles(folder, samples[number]));
  expect(readdirSync(join(root, 'graphs'))).toHaveLength(RUNS);

  const logsOf = async (name) => {
    const settings = { cwd: root, maxBuffer: 2 ** 28 };
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--no-warnings', 'runner.mjs', name],
      settings,
    );
    return JSON.parse(stdout);
  };
  const logs = [logsOf(entry)];
  for (const { stage, built } of bundlings) {
    const build = async (folder) => {
      const files = await built(folder, { entry, onWarning: () => {}, ...options });
      writeFileSync(join(folder, `${stage}.cjs`), concatenate(files));
    };
    // rolldown works on threads of its own, so one build can be prepared while another runs.
    for (let at = 0; at < RUNS; at += AT_ONCE) await Promise.all(folders.slice(at, at + AT_ONCE).map(build));
    logs.push(logsOf(`${stage}.cjs`));
  }

  const [expected, ...actual] = await Promise.all(logs);
  expect(expected.flat().length).toBeGreaterThan(RUNS * 2);
  bundlings.forEach(({ stage }, index) => {
    // A minifier renames functions.
    const comparable = (log) =>
      stage === 'minified link' ? log.map((line) => line.replace(FUNCTION_NAME, 'function')) : log;
    samples.forEach((files, number) => {
      const sources = Object.entries(files).map(([name, source]) => `// ${name}\n${source}`);
      expect(comparable(actual[index][number]), `${stage}\n${sources.join('\n')}`).toEqual(
        comparable(expected[number]),
      );
    });
  });
}

function chain(length, source, last) {
  const files = Object.fromEntries(Array.from({ length }, (_, n) => [`m${n}.js`, source(`./m${n + 1}.js`)]));
  return { ...files, [`m${length}.js`]: last, 'main.js': "import { depth } from './m0.js'; out(depth)" };
}

export function testGraphs(...bundlings) {
  test('random ES module graphs have the effects that they have in Node', () =>
    compareWithNode(bundlings, esmGraphs, 'm0.mjs'));

  test('random CommonJS graphs have the effects that they have in Node', () =>
    compareWithNode(bundlings, commonJsGraphs, 'm0.cjs'));

  test('random pruned barrels give the values and the effects that they give in Node', () =>
    compareWithNode(bundlings, barrelGraphs, 'main.mjs', { prune: true }));

  for (const bundling of bundlings) describe(`through ${bundling.stage}`, () => testChains(bundling));
}

function testChains({ stage, outputOf }) {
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
