import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '#testing/project';
import { Disk, installedPackageOf, isOpenToPackages } from './index.js';

test.for([
  ['/app/node_modules/p/a/b.css', '/app/node_modules/p'],
  ['/app/bower_components/p/b.css', '/app/bower_components/p'],
  ['/app/node_modules/.pnpm/p@1/node_modules/@s/p/b.css', '/app/node_modules/.pnpm/p@1/node_modules/@s/p'],
  ['/app/node_modules/.store/p-npm-1/package/b.css', '/app/node_modules/.store/p-npm-1/package'],
  ['C:\\app\\node_modules\\p\\b.css', 'C:\\app\\node_modules\\p'],
  ['/app/node_modules/.cache/tool/secret', undefined],
  ['/app/node_modules/notes.txt', undefined],
  ['/app/my_node_modules/p/b.css', undefined],
  ['/app/src/b.css', undefined],
])('the package of %s is %s', ([file, folder]) => {
  expect(installedPackageOf(file, '/app')).toBe(folder);
});

test('a project that is built inside node_modules is not installed, but its packages are', () => {
  const app = join('/x/node_modules/app');
  expect(installedPackageOf(join(app, '.env'), app)).toBeUndefined();
  expect(installedPackageOf(join(app, 'node_modules/p/a.css'), app)).toBe(join(app, 'node_modules/p'));
});

test('packages may name installed and linked packages, and nothing else', () => {
  const root = project({
    '.env': '',
    'private/key': '',
    'workspace/ui/a.css': '',
    'node_modules/p/a.css': '',
    'node_modules/p/out': { linkTo: '../../.env' },
    'node_modules/p/node_modules/shipped': { linkTo: '../../../private' },
    'node_modules/ui': { linkTo: '../workspace/ui' },
    'node_modules/self': { linkTo: '..' },
  });
  const open = ['node_modules/p/a.css', 'node_modules/ui/a.css'];
  const closed = ['.env', 'workspace/ui/a.css', 'node_modules/p/out', 'node_modules/self/.env'];
  const all = [...open, ...closed, 'node_modules/p/node_modules/shipped/key'];
  expect(all.filter((name) => isOpenToPackages(join(root, name), root, new Disk('test')))).toEqual(open);
});
