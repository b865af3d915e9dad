import { extname, join, resolve } from 'node:path';
import type { Manifest } from './manifests.js';

/** What a package's `browser` object puts in place of other packages and of its own files. */
export interface Replacements {
  packages: Map<string, string | false>;
  files: Map<string, string | false>;
}

const known = new WeakMap<Manifest, Replacements>();

export function replacementsOf(manifest: Manifest | undefined): Replacements | undefined {
  const field = manifest?.fields.browser;
  if (!manifest || typeof field !== 'object' || field === null) return undefined;

  let replacements = known.get(manifest);
  if (!replacements) {
    known.set(manifest, (replacements = { packages: new Map(), files: new Map() }));
    for (const [key, value] of Object.entries(field)) {
      if (value !== false && typeof value !== 'string') continue;
      if (!key.startsWith('.')) replacements.packages.set(key, value);
      // Many packages write `lib/node.js` for `./lib/node.js`.
      if (key.startsWith('.') || extname(key)) replacements.files.set(resolve(manifest.folder, key), value);
    }
  }
  return replacements;
}

/** A key may have an extension that the path lacks, or the reverse. */
export function replacementFor({ files }: Replacements, path: string): string | false | undefined {
  const spellings = [path, `${path}.js`, `${path}.json`, path.replace(/\.js(?:on)?$/, '')];
  if (path.endsWith(join('/', 'index.js'))) spellings.push(path.slice(0, -'/index.js'.length));
  return spellings.map((spelling) => files.get(spelling)).find((value) => value !== undefined);
}
