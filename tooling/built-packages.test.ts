import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { root } from '#testing/workspace';
import { typeProblems, USAGE } from '../packages/resolve-options/src/testing/typed-usage.js';

const script = `
  const File = require('@galvatron/vinyl');
  new File({ stat: fs.statSync('.') }).clone().stat.mtime;
  const loaded = Object.keys(require.cache).map((file) => path.basename(file));
  import('@galvatron/vinyl').then((esm) => {
    console.log(JSON.stringify([File.name, Object.keys(File), loaded, esm.default === File]));
  });
`;

test('the built vinyl is one file, gives import and require one class, and prints no warning', () => {
  const cwd = join(root, 'packages/vinyl');
  const { stdout, stderr } = spawnSync(process.execPath, ['--pending-deprecation', '-e', script], {
    cwd,
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual(['File', ['isCustomProp', 'isVinyl'], ['index.cjs'], true]);
});

test('the required and the imported cache share one memory, hear of changes, and load no library', () => {
  const script = `
      const { PassThrough, Readable } = require('node:stream');
      const Vinyl = require('vinyl');
      const build = (cache) =>
        Readable.from([new Vinyl({ path: process.cwd() + '/a', contents: Buffer.from('a') })])
          .pipe(cache('name', new PassThrough({ objectMode: true }))).toArray();
      import('galvatron-cache').then(async ({ default: imported }) => {
        await build(imported);
        await build(require('galvatron-cache'));
        const libraries = Object.keys(require.cache).filter((path) => /minimatch/.test(path));
        require('@galvatron/core').announceChange(require('node:path').resolve('a'));
        console.log(JSON.stringify([imported.stats(), imported.data('name'), libraries]));
      });`;
  const output = execFileSync(process.execPath, ['-e', script], {
    cwd: join(root, 'packages/galvatron-cache'),
  });
  expect(JSON.parse(output)).toEqual([{ hits: 1, misses: 1 }, {}, []]);
});

test('the built resolve-options types its results from the config, for import and for require', () => {
  const folder = project({
    'node_modules/resolve-options': { linkTo: join(root, 'packages/resolve-options') },
    'a.mts': `import createResolver from 'resolve-options';${USAGE}`,
    'a.cts': `import createResolver = require('resolve-options');${USAGE}`,
  });
  expect(typeProblems([join(folder, 'a.mts'), join(folder, 'a.cts')])).toBe('');
});
