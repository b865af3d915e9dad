import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { runs } from '#testing/runs';
import { byName, linked } from '../testing/linking.js';

const OLD = ['a.cjs', 'b.cjs', 'c.cjs'];
const MODULES = ['main.mjs', 'x.mjs', 'y.mjs', 'z.mjs'];

const logOf = (files, name) =>
  execFileSync(process.execPath, [name], { cwd: project(files), encoding: 'utf8' });

function filesFrom(imports) {
  const files = Object.fromEntries(OLD.map((name) => [name, `exports.value = console.log('${name}')`]));
  MODULES.forEach((name, index) => {
    const lines = (imports[index] ?? []).map((other, place) =>
      place % 2
        ? `import * as _${place} from './${other}'; globalThis.used = _${place};`
        : `import './${other}'\n`,
    );
    files[name] = `${lines.join('')} export const value = console.log('${name}');`;
  });
  return files;
}

async function expectNodesOrder(imports) {
  const files = filesFrom(imports);
  const { 'main.js': script } = byName(await linked(files, { entry: 'main.mjs', output: 'main.js' }));
  const log = [];
  new Function('console', 'globalThis', script)({ log: (line) => void log.push(`${line}\n`) }, {});
  expect(log.join('')).toBe(logOf(files, 'main.mjs'));
}

test('CommonJS runs where it is first imported, though a later import ends sooner', () =>
  expectNodesOrder([
    ['a.cjs', 'x.mjs'],
    ['b.cjs', 'a.cjs'],
  ]));

test("ES modules that share CommonJS run in Node's order", async () => {
  const graphs = fc.tuple(
    ...MODULES.map((_, index) =>
      fc.shuffledSubarray([...OLD, ...MODULES.slice(index + 1)], { minLength: 2 }),
    ),
  );
  for (const imports of fc.sample(graphs, { seed: 2016, numRuns: runs({ quick: 15, full: 100 }) }))
    await expectNodesOrder(imports);
});
