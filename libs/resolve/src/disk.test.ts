import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, writeFiles } from '#testing/project';
import { Disk } from './index.js';

const FILES = {
  'src/a.js': 'a',
  'one/b.js': '',
  'two/b.js': '',
  link: { linkTo: 'one' },
  'config.json': '1',
  'pages/a.js': '',
};

function askedDisk(root) {
  const disk = new Disk('mine');
  const at = (name) => join(root, name);
  const answers = [
    disk.file(at('src/a.js')),
    disk.file(at('src/a.ts')),
    disk.file(at('link/b.js')),
    disk.kind(at('node_modules')),
    disk.text(at('config.json')),
    disk.names(at('pages')),
  ];
  expect(answers).toEqual([at('src/a.js'), undefined, at('one/b.js'), undefined, '1', ['a.js']]);
  return disk;
}

test('the inputs hold what was read or missed, and each link on the way', () => {
  const root = project(FILES);
  const { read, missing } = askedDisk(root).inputs;
  expect([[...read], [...missing]]).toEqual([
    [join(root, 'link'), join(root, 'config.json')],
    [join(root, 'src/a.ts')],
  ]);
});

test.for([
  [true, 'an edit to a file that was only found', { 'src/a.js': 'b' }],
  [true, 'a new file that nobody sought', { 'src/b.js': '' }],
  [true, 'a save with no change', { 'config.json': '1' }],
  [false, 'a new file that was sought', { 'src/a.ts': '' }],
  [false, 'a new folder', { 'node_modules/a': '' }],
  [false, 'another text', { 'config.json': '22' }],
  [false, 'a new name in a listed folder', { 'pages/b.js': '' }],
  [false, 'a deleted file', (root) => rmSync(join(root, 'src/a.js'))],
  [
    false,
    'a link to elsewhere',
    (root) => [rmSync(join(root, 'link')), symlinkSync('two', join(root, 'link'))],
  ],
])('isCurrent is %s after %s', ([expected, , change]) => {
  const root = project(FILES);
  const disk = askedDisk(root);
  expect(disk.isCurrent()).toBe(true);
  if (typeof change === 'function') change(root);
  else writeFiles(root, change);
  expect(disk.isCurrent()).toBe(expected);
});

test('a file that is written during the build is found only when writes are expected', () => {
  const root = project(FILES);
  const disk = askedDisk(root);
  writeFiles(root, { 'src/a.ts': '' });
  expect(disk.file(join(root, 'src/a.ts'))).toBeUndefined();
  disk.expectsWrites = true;
  expect(disk.file(join(root, 'src/a.ts'))).toBe(join(root, 'src/a.ts'));
});
