import { execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { manifestIn, manifests, root } from '#testing/workspace';

test('the quick tests are those of every library and package but the umbrella, without the slow ones', () => {
  const command = manifestIn(root).scripts['workspace:test:quick'].replace('run', 'list');
  const listed = JSON.parse(execSync(`npx ${command} --filesOnly --json`, { cwd: root, encoding: 'utf8' }));
  const paths = listed.map(({ file }) => relative(root, file).split(sep));

  const expected = Object.keys(manifests).filter((folder) => folder !== 'galvatron');
  expect(new Set(paths.map(([top, folder]) => `${top}/${folder}`))).toEqual(
    new Set([
      ...expected.map((folder) => `packages/${folder}`),
      ...readdirSync(join(root, 'libs')).map((name) => `libs/${name}`),
    ]),
  );
  expect(paths.filter((path) => path.at(-1).includes('.slow.'))).toEqual([]);
});
