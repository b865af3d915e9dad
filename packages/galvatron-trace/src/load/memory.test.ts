import { rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { Scanner } from '@galvatron/core/scan';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { project, writeFiles } from '#testing/project';
import { namesOf, traceIn } from '../testing/tracing.js';

// A file is trusted by its stat only once it is a few seconds old.
beforeEach(() => void vi.setSystemTime(Date.now() + 60_000));
afterEach(() => void vi.useRealTimers().restoreAllMocks());

const FILES = {
  'main.js': `require('./a'); require('p')`,
  'a.js': `require('./b')`,
  'b/index.js': '',
  'c.js': '',
  'node_modules/p/package.json': '{"main":"1.js"}',
  'node_modules/p/1.js': '',
  'node_modules/p/2.js': '',
};

test('a second trace scans only what changed, even at the same size and mtime', async () => {
  const root = project(FILES);
  const path = join(root, 'a.js');
  utimesSync(path, 1000, 1000);
  const { ctimeMs } = statSync(path);
  await traceIn(root);

  const scan = vi.spyOn(Scanner.prototype, 'scan');
  do {
    writeFiles(root, { 'a.js': `require('./c')` });
    utimesSync(path, 1000, 1000);
  } while (statSync(path).ctimeMs === ctimeMs);
  expect(namesOf(await traceIn(root))).toEqual(['c.js', 'a.js', 'node_modules/p/1.js', 'main.js']);
  expect(scan.mock.calls.map(([script]) => script.path)).toEqual([path, join(root, 'c.js')]);
});

test('new files, deleted files and changed manifests are noticed', async () => {
  const root = project(FILES);
  await traceIn(root);
  writeFiles(root, { 'b.js': '', 'node_modules/p/package.json': '{"main":"2.js"}' });
  expect(namesOf(await traceIn(root))).toEqual(['b.js', 'a.js', 'node_modules/p/2.js', 'main.js']);
  rmSync(join(root, 'a.js'));
  await expect(traceIn(root)).rejects.toThrow("Cannot find './a'");
});

test('a plugin that edits a buffer in place does not spoil the next trace', async () => {
  const root = project(FILES);
  for (const file of await traceIn(root)) file.contents.fill(' ');
  expect(String((await traceIn(root))[1].contents)).toBe(FILES['a.js']);
});
