import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../..');

export const manifestIn = (...folder: string[]) =>
  JSON.parse(readFileSync(join(...folder, 'package.json'), 'utf8'));

/** Each package's manifest, by its folder in `packages/`. */
export const manifests = Object.fromEntries(
  readdirSync(join(root, 'packages')).map((folder) => [folder, manifestIn(root, 'packages', folder)]),
);

const manifestNamed = (name: string) => Object.values(manifests).find((each) => each.name === name);

export const isOurs = (name: string) => manifestNamed(name) !== undefined;

/** The manifests of a package and of all that it needs from the workspace once it is installed. */
export function withSiblings(name: string) {
  const manifest = manifestNamed(name);
  const siblings = Object.keys(manifest.dependencies ?? {}).filter(isOurs);
  return [...new Set([manifest, ...siblings.flatMap(withSiblings)])];
}
