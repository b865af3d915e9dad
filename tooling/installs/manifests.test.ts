import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isOurs, manifestIn, manifests, root, withSiblings } from '#testing/workspace';
import { describe, expect, test } from 'vitest';
import { commandBuild } from '../../packages/galvatron/build-command.js';

const { galvatron: umbrella, ...others } = manifests;

/** Every `name@range` that these manifests take from the registry. */
const fromRegistry = (...list) => {
  const entries = list.flatMap(({ dependencies = {} }) => Object.entries(dependencies));
  return [...new Set(entries.filter(([name]) => !isOurs(name)).map((entry) => entry.join('@')))].sort();
};

/** The workspace's packages that the command imports. It holds copies, so some are only devDependencies. */
function importedByCommand() {
  const folders = ['cli', 'inspect'].map((name) => join(root, 'packages/galvatron/src', name));
  const specifiers = folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => /(?<!\.test)\.ts$/.test(path))
    .flatMap((path) => [...readFileSync(path, 'utf8').matchAll(/(?:from |import\()'([^']+)'/g)]);
  return specifiers.map(([, specifier]) => specifier).filter(isOurs);
}

test.for(Object.keys(others))('inside the workspace, %s depends on core alone', (folder) => {
  const { dependencies, peerDependencies, optionalDependencies } = others[folder];
  const names = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
  expect(names.filter((name) => isOurs(name) && name !== '@galvatron/core')).toEqual([]);
});

test('the umbrella depends on whatever the packages inside its command load from outside it', () => {
  const { noExternal } = commandBuild();
  const isInside = (specifier) =>
    noExternal.some((pattern) => specifier.replace(/(?<=.)@.*/, '').match(pattern));
  const needed = fromRegistry(...importedByCommand().flatMap(withSiblings));
  const outside = needed.filter((specifier) => !isInside(specifier) && !specifier.startsWith('@types/'));
  expect(outside).toContainEqual(expect.stringMatching(/^oxc-parser@/));
  expect(outside.filter((specifier) => !fromRegistry(umbrella).includes(specifier))).toEqual([]);
});

describe('the root, which a git URL installs in place of the umbrella,', () => {
  const manifest = manifestIn(root);

  test('depends on what the umbrella and its siblings take from the registry, and on nothing else', () => {
    const listed = Object.entries(manifest.dependencies).map((entry) => entry.join('@'));
    expect(listed.sort()).toEqual(fromRegistry(...withSiblings('galvatron')));
  });

  test("has the umbrella's name, version, files and entry points", () => {
    const face = ({ name, version, engines, type, main, types, exports, bin, files }) =>
      JSON.stringify({ name, version, engines, type, main, types, exports, bin, files }, null, 2);
    expect(face(manifest).replaceAll('packages/galvatron/', '')).toBe(face(umbrella));
  });
});
