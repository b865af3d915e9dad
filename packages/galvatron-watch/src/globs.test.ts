import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { project, writeFiles } from '#testing/project';
import { describe, expect, test } from 'vitest';
import { Globs } from './globs.js';
import { watching } from './testing/runs.js';

describe('watching globs', () => {
  test('runs at once, then on every add, change and delete', async () => {
    const root = project({ 'src/a.js': '1' });
    const { runs, saw } = await watching(root, 'src/**');
    expect(runs).toEqual([[]]);

    writeFiles(root, { 'src/deep/er/b.js': '1' });
    await saw('add src/deep/er/b.js');
    writeFiles(root, { 'src/a.js': '2' });
    await saw('change src/a.js');
    rmSync(join(root, 'src/a.js'));
    await saw('delete src/a.js');
  });

  test('follows a file through repeated atomic saves', async () => {
    const root = project({ 'src/a.js': '0' });
    const { saw } = await watching(root, 'src/a.js');
    for (const text of ['1', '2', '3']) {
      writeFiles(root, { 'src/a.js.tmp': text });
      renameSync(join(root, 'src/a.js.tmp'), join(root, 'src/a.js'));
      expect(await saw('src/a.js')).toEqual(['change src/a.js']);
    }
  });

  test('waits for a root that is missing at first', async () => {
    const root = project();
    const { saw } = await watching(root, ['app/client/src/**/*.js', 'app/client/test/*.js']);
    writeFiles(root, { 'app/client/src/lib/a.js': '1' });
    await saw('add app/client/src/lib/a.js');
    writeFiles(root, { 'app/client/test/b.js': '1' });
    await saw('add app/client/test/b.js');
  });

  test.for(['app/src', 'app'])('follows the root when %s is deleted and made again', async (folder) => {
    const root = project({ 'app/src/a.js': '1' });
    const { saw } = await watching(root, 'app/src/**');
    rmSync(join(root, folder), { recursive: true });
    await saw('delete app/src/a.js');
    writeFiles(root, { 'app/src/b.js': '1' });
    await saw('add app/src/b.js');

    rmSync(join(root, folder), { recursive: true });
    writeFiles(root, { 'app/src/c.js': '1' });
    await saw('add app/src/c.js');
    writeFiles(root, { 'app/src/d.js': '1' });
    await saw('add app/src/d.js');
  });

  test.for(['app/src', 'app'])('follows the root when %s is swapped for another folder', async (folder) => {
    const root = project({ 'app/src/a.js': '1', 'next/app/src/b.js': '1' });
    const { saw } = await watching(root, 'app/src/**');
    renameSync(join(root, folder), join(root, 'old'));
    renameSync(join(root, 'next', folder), join(root, folder));
    await saw('add app/src/b.js');
    writeFiles(root, { 'app/src/b.js': '22' });
    await saw('change app/src/b.js');
  });

  test('follows a linked folder, and a root outside the working directory', async () => {
    const root = project({ 'shared/a.js': '1', 'real/b.js': '1', 'app/src': { linkTo: '../real' } });
    const { saw } = await watching(join(root, 'app'), ['src/*.js', '../shared/*.js']);
    writeFiles(root, { 'shared/a.js': '22' });
    await saw('change ../shared/a.js');
    writeFiles(root, { 'real/b.js': '22' });
    await saw('change src/b.js');
  });

  test('lets a later glob take back part of a negation', async () => {
    const root = project();
    mkdirSync(join(root, 'src/vendor/ours'), { recursive: true });
    const { saw } = await watching(root, ['src/**/*.js', '!src/vendor/**', 'src/vendor/ours/*.js']);
    writeFiles(root, { 'src/vendor/no.js': '1', 'src/no.css': '1', 'src/vendor/ours/yes.js': '1' });
    expect(await saw('yes.js')).toEqual(['add src/vendor/ours/yes.js']);
  });

  test.for(['relative', 'absolute'])(
    'takes brackets in the working directory literally: %s',
    async (kind) => {
      const root = join(project({ 'a [b] (c) {d,e} é/src/a.js': '1' }), 'a [b] (c) {d,e} é');
      const { saw } = await watching(root, kind === 'absolute' ? join(root, 'src/*.js') : 'src/*.js');
      writeFiles(root, { 'src/a.js': '22' });
      await saw('change src/a.js');
    },
  );
});

describe('matching', () => {
  const cwd = resolve('/work [1]/app');

  test.for([
    [['src'], 'src/deep/a.js', true],
    [['./src/*.js'], 'src/a.js', true],
    [['src/*.js'], 'src-old/a.js', false],
    [['../shared/**'], '../shared/a.js', true],
    [['{src,lib}/*.js'], 'lib/a.js', true],
    [['pages/[id].js'], 'pages/[id].js', true],
    [['pages/\\[id\\]/*.js'], 'pages/[id]/a.js', true],
    [['src/**'], 'src/.a.js.swp', false],
    [['src/.*'], 'src/.babelrc', true],
    [['src/.*', '!src/*rc'], 'src/.babelrc', false],
    [['!src/a.js', 'src/*.js'], 'src/a.js', true],
    [['src/*.js', '!./src/a.js'], 'src/a.js', false],
    [['src/**', '!src/vendor'], 'src/vendor/a.js', false],
    [['src/!(a).js'], 'src/b.js', true],
  ])('%j on %s is %s', ([globs, path, expected]) => {
    expect(new Globs(globs, cwd).matches(resolve(cwd, path))).toBe(expected);
  });

  test.for([
    [['**/*.js', '!node_modules/**'], 'node_modules', false],
    [['**/*.js', '!**/node_modules/**'], 'a/node_modules', false],
    [['**/*.js', '!node_modules/**', 'node_modules/ours/*.js'], 'node_modules', true],
    [['**/*.js', '!node_modules/**', 'node_modules/ours/*.js'], 'node_modules/other', false],
    [['**/*.js', '!src/*'], 'src/deep', true],
    [['**/*.js'], '.git', false],
    [['**/.config/*.js'], 'a/.config', true],
    [['*.js'], 'src', false],
    [['{a,b/c}/*.js'], 'b/c', true],
  ])('%j enters %s: %s', ([globs, folder, expected]) => {
    expect(new Globs(globs, cwd).mayMatchIn(resolve(cwd, folder))).toBe(expected);
  });
});
