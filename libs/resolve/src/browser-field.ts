import { isBuiltin } from 'node:module';
import { basename, dirname, extname, resolve } from 'node:path';
import { isObject } from '#libs/options';
import type { ResolveSettings } from './settings.js';
import { textField, type Manifest, type Manifests } from './manifests.js';
import { splitSpecifier } from './resolution.js';

/** What stands in for a package or a file, and the folder that it is named from. */
export interface Replacement {
  target: string | false;
  folder: string;
}

interface Replacements {
  packages: Map<string, Replacement>;
  files: Map<string, Replacement>;
}

/** What each package's `browser` object puts in place of other packages and of its own files. */
export class BrowserFields {
  readonly #settings: ResolveSettings;
  readonly #manifests: Manifests;
  readonly #known = new Map<Manifest, Replacements>();

  constructor(settings: ResolveSettings, manifests: Manifests) {
    this.#settings = settings;
    this.#manifests = manifests;
  }

  forPackage(specifier: string, importerFolder: string): Replacement | undefined {
    return this.#governing(importerFolder)?.packages.get(specifier);
  }

  /** `path` need not exist. `find` gives the file that a key with no extension means. */
  forFile(path: string, find: (path: string) => string | undefined): Replacement | undefined {
    const files = this.#governing(dirname(path))?.files;
    if (!files?.size) return undefined;
    const spelled = files.get(path) ?? files.get(`${path}.js`) ?? files.get(`${path}.json`);
    if (spelled) return spelled;

    const stem = path.slice(0, path.length - extname(path).length);
    const shorter = basename(stem) === 'index' ? [stem, dirname(stem)] : [stem];
    const key = shorter.find((key) => files.has(key) && (find(key) ?? path) === path);
    return key === undefined ? undefined : files.get(key);
  }

  #governing(folder: string): Replacements | undefined {
    const manifest = this.#settings.platform === 'browser' ? this.#manifests.nearest(folder) : undefined;
    if (!manifest) return undefined;
    const replacements = this.#known.get(manifest) ?? this.#read(manifest);
    this.#known.set(manifest, replacements);
    return replacements;
  }

  #read(manifest: Manifest): Replacements {
    const { folder, fields } = manifest;
    const outer = this.#mayBeStub(manifest) ? this.#governing(dirname(folder)) : undefined;
    const replacements = { packages: new Map(outer?.packages), files: new Map(outer?.files) };
    for (const [key, target] of Object.entries(isObject(fields.browser) ? fields.browser : {})) {
      if (target !== false && typeof target !== 'string') continue;
      if (!key.startsWith('.')) replacements.packages.set(key, { target, folder });
      if (mayNameFile(key, target, manifest))
        replacements.files.set(resolve(folder, key), { target, folder });
    }
    return replacements;
  }

  /**
   * Packages keep stub manifests in their subfolders, to set `type` or `main`. An installed package's stubs
   * may even have names, and the search above them ends at `node_modules`.
   */
  #mayBeStub(manifest: Manifest): boolean {
    const { folder } = manifest;
    if (folder === this.#settings.cwd || folder === dirname(folder)) return false;
    return folder.split(/[/\\]/).includes('node_modules') || !textField(manifest, 'name');
  }
}

/** Many packages write `lib/node` for `./lib/node.js`. But a key such as `crypto` does not mean their own `crypto.js`. */
function mayNameFile(key: string, target: string | false, { fields }: Manifest): boolean {
  if (key.startsWith('.') || extname(key)) return true;
  const [name] = splitSpecifier(key);
  const lists = [fields.dependencies, fields.peerDependencies, fields.optionalDependencies];
  if (isBuiltin(key) || lists.some((list) => isObject(list) && Object.hasOwn(list, name))) return false;
  return key.includes('/') || target !== false;
}
