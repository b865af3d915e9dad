import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '#testing/project';
import { expect, test } from 'vitest';
import { COMMAND } from '../testing/command.js';
import { runNode } from '../testing/processes.js';

/** A copy of the command, so that its bytecode is this test's alone. */
function installedCopy(files) {
  const root = project({ 'main.js': 'out(1)', ...files });
  for (const name of ['bin', 'dist'])
    cpSync(join(COMMAND, '../..', name), join(root, name), { recursive: true });
  return { root, build: () => runNode(root, 'bin/galvatron.cjs', 'main.js', '-o', 'out.js') };
}

test('kept bytecode is never run for other code, even of the same length', async () => {
  const { root, build } = installedCopy();
  await build();
  expect(readdirSync(join(root, 'node_modules/.cache'))).toHaveLength(1);
  const cli = join(root, 'dist/cli.cjs');
  writeFileSync(cli, readFileSync(cli, 'utf8').replace('Built from', 'Woven from'));
  expect(await build()).toContain('Woven from 1 file');
});

test('bytecode that was cut short is replaced', async () => {
  const { root, build } = installedCopy();
  await build();
  const cache = join(root, 'node_modules/.cache', readdirSync(join(root, 'node_modules/.cache'))[0]);
  writeFileSync(cache, readFileSync(cache).subarray(0, 1000));
  expect(await build()).toContain('Built from 1 file');
  expect(readFileSync(cache).length).toBeGreaterThan(1000);
});

test('bytecode that is damaged in the middle is replaced', async () => {
  const { root, build } = installedCopy();
  await build();
  const cache = join(root, 'node_modules/.cache', readdirSync(join(root, 'node_modules/.cache'))[0]);
  const damaged = readFileSync(cache).fill(0xa5, 2000, 60_000);
  writeFileSync(cache, damaged);
  expect(await build()).toContain('Built from 1 file');
  expect(readFileSync(cache).equals(damaged)).toBe(false);
});

test('an install that cannot keep bytecode builds all the same', async () => {
  expect(await installedCopy({ 'node_modules/.cache': 'a file' }).build()).toMatch(
    /Built from 1 file in \d+ ms\n$/,
  );
});
