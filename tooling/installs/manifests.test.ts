import { isOurs, manifestIn, manifests, root, withSiblings } from '#testing/workspace';
import { describe, expect, test } from 'vitest';
import { commandBuild } from '../../packages/galvatron/build-command.js';

const { galvatron: umbrella, ...others } = manifests;

/** Every `name@range` that these manifests take from the registry. */
const fromRegistry = (...list) => {
  const entries = list.flatMap(({ dependencies = {} }) => Object.entries(dependencies));
  return [...new Set(entries.filter(([name]) => !isOurs(name)).map((entry) => entry.join('@')))].sort();
};

test.for(Object.keys(others))('inside the workspace, %s depends on core alone', (folder) => {
  const { dependencies, peerDependencies, optionalDependencies } = others[folder];
  const names = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
  expect(names.filter((name) => isOurs(name) && name !== '@galvatron/core')).toEqual([]);
});

test('the umbrella depends on whatever the packages inside its command load from outside it', () => {
  const { noExternal } = commandBuild();
  const isInside = (specifier) =>
    noExternal.some((pattern) => specifier.replace(/(?<=.)@.*/, '').match(pattern));
  const outside = fromRegistry(...withSiblings('galvatron')).filter((specifier) => !isInside(specifier));
  expect(fromRegistry(umbrella)).toEqual(outside);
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
