import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const script = `
  const File = require('@galvatron/vinyl');
  new File({ stat: fs.statSync('.') }).clone().stat.mtime;
  const loaded = Object.keys(require.cache).map((file) => path.basename(file));
  import('@galvatron/vinyl').then((esm) => {
    console.log(JSON.stringify([File.name, Object.keys(File), loaded, esm.default === File]));
  });
`;

test('the built package is one file, gives import and require one class, and prints no warning', () => {
  const cwd = join(import.meta.dirname, '..');
  const { stdout, stderr } = spawnSync(process.execPath, ['--pending-deprecation', '-e', script], {
    cwd,
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual(['File', ['isCustomProp', 'isVinyl'], ['index.cjs'], true]);
});
