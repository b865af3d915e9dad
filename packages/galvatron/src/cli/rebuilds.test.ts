import { existsSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { project, writeFiles } from '#testing/project';
import fc from 'fast-check';
import * as watchPackage from 'galvatron-watch';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Disk } from '#libs/resolve';
import { PROJECT } from '../testing/edited-project.js';
import { readArguments } from './flags/arguments.js';
import { run } from './main.js';
import * as summary from './terminal/summary.js';
import { buildOnChange } from './watch.js';

// The test plays the watcher, so that it knows when a rebuild has ended.
const watcher = {};
beforeEach(() => {
  vi.spyOn(watchPackage, 'watch').mockImplementation((_globs, task, { onError }) =>
    Object.assign(watcher, { onError, run: () => task().catch(onError) }),
  );
  vi.spyOn(summary, 'printSummary').mockImplementation(() => {});
  vi.spyOn(summary, 'noteAssetUrls').mockImplementation(() => {});
});

const home = process.cwd();
afterEach(() => void vi.restoreAllMocks());

async function problemsOf(root, action) {
  const problems = [];
  vi.spyOn(console, 'error').mockImplementation((text) => problems.push(text.replaceAll(root, '')));
  process.chdir(root);
  try {
    await action();
  } finally {
    process.chdir(home);
    process.exitCode = undefined;
  }
  return problems;
}

async function watching(root, args) {
  const state = { problems: [], shortcuts: 0 };
  let watched;
  watcher.changes = [];
  watcher.setFiles = (paths, { missing }) => {
    watched = new Set([...paths, ...missing]);
  };
  vi.spyOn(console, 'log').mockImplementation(() => {});
  state.problems = await problemsOf(root, () => {
    buildOnChange(readArguments([...args, '--watch']));
    return watcher.run();
  });

  state.edit = async (files) => {
    const changes = Object.keys(files)
      .map((name) => join(root, name))
      .map((path) => ({ path, type: existsSync(path) ? 'change' : 'add' }));
    writeFiles(root, files);
    watcher.changes = changes.filter(({ path }) => watched.has(path));
    if (watcher.changes.length === 0) return;
    // Only a trace that makes its graph again asks what to do with an entry.
    const addEntry = vi.spyOn(Disk.prototype, 'addEntry').mockClear();
    state.problems = await problemsOf(root, watcher.run);
    if (addEntry.mock.calls.length === 0) state.shortcuts++;
  };
  return state;
}

const outputNames = (root) =>
  existsSync(join(root, 'dist'))
    ? readdirSync(join(root, 'dist'), { recursive: true }).filter((name) => /\.\w+$/.test(name))
    : [];
const outputs = (root, names) => names.map((name) => [name, readFileSync(join(root, 'dist', name), 'utf8')]);

const FIRST = Object.fromEntries(
  Object.entries(PROJECT).map(([name, lines]) => [name, lines.map((line) => [line].flat()[0])]),
);
const EDITS = Object.entries(PROJECT).flatMap(([name, lines]) =>
  lines.flatMap((line, index) =>
    (Array.isArray(line) ? line.slice(1) : []).map((text) => ({ name, index, text })),
  ),
);
const textOf = (lines, number) => '\n'.repeat(number % 3) + lines.join('\n').replace(/\bN(?=\b|px)/g, number);
const SCRIPTS = [
  'body.js',
  'asks.js',
  'offers.js',
  'common.cjs',
  'view.tsx',
  'sizes.ts',
  'styled.js',
  'kit/one.js',
];

test.for([
  [1, 'main.js second.js -o dist --vendor dist/vendor.js'],
  [2, 'main.js -o dist/app.js --sourcemap --prune --format esm --styles dist/app.css'],
])(
  'after each of many edits, outputs and problems are those of a clean build (%i: %s)',
  // On a busy machine, trace keeps its graph less often. Only that count is tried again, never a wrong output.
  { retry: { count: 3, condition: /kept its graph/ } },
  async ([seed, line]) => {
    const args = line.split(' ');
    const lines = structuredClone(FIRST);
    const files = Object.fromEntries(Object.keys(lines).map((name) => [name, textOf(lines[name], 0)]));
    const root = realpathSync(project(files));
    const state = await watching(root, args);
    expect(state.problems).toEqual([]);
    let steps = 0;

    async function save(...names) {
      steps++;
      const changed = Object.fromEntries(names.map((name) => [name, textOf(lines[name], steps)]));
      await state.edit(changed);
      // A new folder shares nothing that the process remembers.
      const copy = realpathSync(project(Object.assign(files, changed)));
      const problems = await problemsOf(copy, () => run(args));
      const step = `step ${steps}: ${JSON.stringify(changed)}`;
      expect(state.problems, step).toEqual(problems);
      expect(outputs(root, outputNames(copy)), step).toEqual(outputs(copy, outputNames(copy)));
      rmSync(copy, { recursive: true });
    }

    const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed, numRuns });
    const [edits] = sample(fc.shuffledSubarray(EDITS, { minLength: EDITS.length }), 1);
    const luck = sample(fc.record({ other: fc.constantFrom(...SCRIPTS), roll: fc.nat(3) }), EDITS.length);
    for (const [turn, { name, index, text }] of edits.entries()) {
      const { other, roll } = luck[turn];
      lines[name][index] = text;
      await save(...(roll === 0 ? [other, name] : [name]));
      // Another file is edited while this one is changed, and perhaps broken or warned of.
      if (roll === 1 || state.problems.length > 0) await save(other);
      lines[name][index] = FIRST[name][index];
      await save(name);
    }

    // The comparison means little unless both ways are taken often.
    expect(state.shortcuts, 'how often trace kept its graph').toBeGreaterThan(steps / 8);
    expect(state.shortcuts).toBeLessThan(steps / 2);
  },
);

const SMALL = { 'main.js': `import './a.ts'`, 'a.ts': 'export const a = 1' };
const bundleOf = (root) => readFileSync(join(root, 'dist/app.js'), 'utf8');

test('a package whose link has moved is found at its new place', async () => {
  const root = realpathSync(
    project({
      ...SMALL,
      'main.js': `import './a.ts'; import 'p'`,
      'one/index.js': 'exports.version = "one"',
      'two/index.js': 'exports.version = "two"',
      'node_modules/.keep': '',
    }),
  );
  const link = join(root, 'node_modules/p');
  symlinkSync(join(root, 'one'), link, 'junction');
  const state = await watching(root, ['main.js', '-o', 'dist/app.js']);
  await state.edit({ 'a.ts': 'export const a = 2' });
  expect(state.shortcuts).toBe(1);

  rmSync(link);
  symlinkSync(join(root, 'two'), link, 'junction');
  await state.edit({ 'a.ts': 'export const a = 3' });
  expect(bundleOf(root)).toContain('"two"');
});

test('a file that an edit names only for its types is watched from then on', async () => {
  const root = realpathSync(project({ ...SMALL, 'shape.ts': 'export interface Shape {}' }));
  const state = await watching(root, ['main.js', '-o', 'dist/app.js']);
  await state.edit({ 'a.ts': `export { Shape } from './shape'; export const a = 1` });
  await state.edit({ 'shape.ts': 'export class Shape {}' });
  expect(bundleOf(root)).toContain('class Shape');
});

test('once a folder cannot be watched, each rebuild looks at all the files', async () => {
  const root = realpathSync(project({ ...SMALL, 'main.js': `import './a.ts'; import './b.js'`, 'b.js': '' }));
  const state = await watching(root, ['main.js', '-o', 'dist/app.js']);
  watcher.onError(Object.assign(new Error('Too many watchers'), { code: 'WATCH_FAILED' }));
  writeFiles(root, { 'b.js': 'out("unseen")' });
  await state.edit({ 'a.ts': 'export const a = 2' });
  expect(bundleOf(root)).toContain('"unseen"');
});

test('an output that was deleted is written again', async () => {
  const root = realpathSync(
    project({ ...SMALL, 'main.js': `import './a.ts'; import './a.css'`, 'a.css': 'a {}' }),
  );
  const state = await watching(root, ['main.js', '-o', 'dist/app.js']);
  rmSync(join(root, 'dist'), { recursive: true });
  await state.edit({ 'a.ts': 'export const a = 2' });
  expect(state.shortcuts).toBe(1);
  expect(outputNames(root).sort()).toEqual(['a.css', 'app.js']);
});
