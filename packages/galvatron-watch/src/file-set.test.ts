import { renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { project, writeFiles } from '#testing/project';
import { expect, test } from 'vitest';
import { until, watching } from './testing/runs.js';

async function watchingFiles(root, names, cwd = root) {
  const run = await watching(cwd, []);
  const set = (list, options) =>
    run.watcher.setFiles(
      list.map((name) => join(root, name)),
      options,
    );
  set(names);
  return { ...run, set };
}

/** A moment that is safely later than everything written so far. */
async function later() {
  const start = Date.now();
  await until(() => expect(Date.now()).toBeGreaterThan(start + 50));
  return Date.now();
}

test('watches exactly the listed files, whatever their names look like', async () => {
  const root = project({ 'node_modules/.x/[a].js': '1', 'node_modules/.x/a.js': '1' });
  const { saw } = await watchingFiles(root, ['node_modules/.x/[a].js']);
  writeFiles(root, { 'node_modules/.x/a.js': '22', 'node_modules/.x/[a].js': '22' });
  expect(await saw('change')).toEqual(['change node_modules/.x/[a].js']);
});

test('a listed folder changes when a name comes, also if it was missing at first', async () => {
  const root = project({ 'a.js': '1' });
  const { saw, set } = await watchingFiles(root, []);
  set([], { missing: [join(root, 'pages')] });
  writeFiles(root, { 'pages/a.js': '1' });
  await saw('add pages');
  set(['pages']);
  writeFiles(root, { 'pages/b.js': '1' });
  expect(await saw('change pages')).toContain('change pages');
});

test('forgets files that a later list leaves out', async () => {
  const root = project({ 'a.js': '1', 'b.js': '1', 'lib/c.js': '1' });
  const { saw, set } = await watchingFiles(root, ['a.js', 'lib/c.js']);
  set(['b.js']);
  writeFiles(root, { 'a.js': '22', 'lib/c.js': '22', 'b.js': '22' });
  expect(await saw('b.js')).toEqual(['change b.js']);
});

test('sees an edit that keeps size and mtime, and an atomic save', async () => {
  const root = project({ 'a.js': '1' });
  const path = join(root, 'a.js');
  utimesSync(path, 1000, 1000);
  const { saw } = await watchingFiles(root, ['a.js']);
  await later();
  writeFiles(root, { 'a.js': '2' });
  utimesSync(path, 1000, 1000);
  await saw('change a.js');

  writeFiles(root, { 'a.tmp': '3' });
  renameSync(join(root, 'a.tmp'), path);
  expect(await saw('a.js')).toEqual(['change a.js']);
});

test.for(['inside', 'outside'])(
  'follows folders that come and go %s the working directory',
  async (where) => {
    const root = project();
    const { saw } = await watchingFiles(root, ['x/y/z/a.js'], where === 'inside' ? root : project());
    writeFiles(root, { 'x/y/z/a.js': '1' });
    await saw(/add .*a.js/);
    rmSync(join(root, 'x'), { recursive: true });
    await saw(/delete .*a.js/);
    writeFiles(root, { 'x/y/z/a.js': '22' });
    await saw(/add .*a.js/);

    rmSync(join(root, 'x'), { recursive: true });
    writeFiles(root, { 'x/y/z/a.js': '333' });
    await saw(/change .*a.js/);
    writeFiles(root, { 'x/y/z/a.js': '4444' });
    await saw(/change .*a.js/);
  },
);

test('notices when a folder further up is renamed', async () => {
  const root = project({ 'src/lib/deep/a.js': '1' });
  const { saw } = await watchingFiles(root, ['src/lib/deep/a.js']);
  renameSync(join(root, 'src'), join(root, 'old'));
  await saw('delete src/lib/deep/a.js');
});

test('catches up on what changed between `since` and the start of watching', async () => {
  const root = project({ 'same.js': '1', 'edited.js': '1', 'deleted.js': '1' });
  const { saw, set } = await watchingFiles(root, []);
  const since = await later();
  const { atime, mtime } = statSync(join(root, 'edited.js'));
  writeFiles(root, { 'edited.js': '2', 'made.js': '1' });
  utimesSync(join(root, 'edited.js'), atime, mtime);
  rmSync(join(root, 'deleted.js'));

  set(['same.js', 'edited.js', 'deleted.js'], { since, missing: ['made.js', 'never.js'] });
  expect(await saw('edited')).toEqual(['change edited.js', 'delete deleted.js', 'add made.js']);
});

test('does not count a change again when the same list is set once more', async () => {
  const root = project({ 'a.js': '1', 'b.js': '1' });
  const { saw, set } = await watchingFiles(root, ['a.js', 'b.js']);
  set(['a.js', 'b.js'], { since: 0 });
  writeFiles(root, { 'b.js': '22' });
  expect(await saw('b.js')).toEqual(['change b.js']);
});

test('refuses a single path where a list belongs', async () => {
  const { watcher } = await watching(project(), []);
  expect(() => watcher.setFiles('a.js')).toThrow("watch needs a list of paths as its files, but got 'a.js'.");
});
