import { dirname, join, resolve, sep } from 'node:path';
import { hasJsonExtension, isDeclarationFile } from '#libs/text';
import { toPosix } from '#libs/paths';
import { type Query, type Resolution } from './resolution.js';
import type { Tsconfig } from './tsconfig-file.js';
import type { Tsconfigs } from './tsconfigs.js';

/** The ordinary ways to resolve, which an alias leads to. */
export interface OrdinaryResolvers {
  path(path: string, query: Query): Resolution;
  package(specifier: string, query: Query): Resolution;
}

const IN_PACKAGE = /^(.*)[/\\]node_modules[/\\](.+)$/;

/** Obeys `paths`, `baseUrl` and `rootDirs` in the config of the importer. */
export class Aliases {
  readonly #tsconfigs: Tsconfigs;
  readonly #find: OrdinaryResolvers;

  constructor(tsconfigs: Tsconfigs, find: OrdinaryResolvers) {
    this.#tsconfigs = tsconfigs;
    this.#find = find;
  }

  /** As in tsc, an alias comes before a package. For a script that tsc would not read, it comes after. */
  bare(specifier: string, query: Query, config: Tsconfig, ordinary: () => Resolution): Resolution {
    const aliases = this.#aliasesOf(specifier, config);
    const aliased = this.#firstFound(aliases, query);
    const isObeyed = query.kind !== 'amd' && (query.typescript || config.options.allowJs === true);
    if (aliased && isObeyed && !isChanceMatch(specifier, aliased, query)) return aliased;

    const found = ordinary();
    if (!('explain' in found)) return found;
    if (aliased) return aliased;
    if (!hasPatternFor(specifier, config) || aliases.length === 0) return found;
    const reason = `Cannot find '${specifier}'. "paths" in ${config.path} sends it to ${aliases.join(' or ')}, where there is no module.`;
    return { explain: () => ({ code: 'MODULE_NOT_FOUND', reason }) };
  }

  /** For a path where nothing is. The folders of `rootDirs` count as one, and `paths` may have keys such as `/@/*`. */
  missing(specifier: string, path: string, query: Query, config: Tsconfig): Resolution | undefined {
    if (specifier.startsWith('/')) return this.#firstFound(this.#aliasesOf(specifier, config), query);
    const roots = (config.options.rootDirs ?? []).map((root) => resolve(dirname(config.path), root));
    const [own] = roots.filter((root) => path.startsWith(root + sep)).sort((a, b) => b.length - a.length);
    const others = own === undefined ? [] : roots.map((root) => join(root, path.slice(own.length)));
    return this.#firstFound(others, query);
  }

  #aliasesOf(specifier: string, config: Tsconfig): string[] {
    try {
      return config.aliasesOf(specifier);
    } catch (error) {
      this.#tsconfigs.report(config.path, error);
      return [];
    }
  }

  #firstFound(paths: string[], query: Query): Resolution | undefined {
    for (const path of paths) {
      // Going by `exports` gives the same copy of a package as its other importers get.
      const [, folder, rest] = IN_PACKAGE.exec(path) ?? [];
      const packaged = folder && rest ? this.#find.package(toPosix(rest), { ...query, folder }) : undefined;
      const found = packaged && !('explain' in packaged) ? packaged : this.#find.path(path, query);
      // Many aliases only tell tsc where a package's types are.
      const isTypes = 'file' in found && isDeclarationFile(found.file) && !query.declarations;
      if (!('explain' in found) && !isTypes) return found;
    }
    return undefined;
  }
}

/** With `baseUrl`, the package `firebase` also matches `firebase.json`, and the `firebase.ts` that imports it. */
function isChanceMatch(specifier: string, found: Resolution, { importer }: Query): boolean {
  if (!('file' in found)) return false;
  return found.file === importer || (hasJsonExtension(found.file) && !hasJsonExtension(specifier));
}

/** A lone `*` matches every package too, so it says nothing of what the user meant. */
function hasPatternFor(specifier: string, { options }: Tsconfig): boolean {
  return Object.keys(options.paths ?? {}).some((pattern) => {
    const [before = '', after] = pattern.split('*');
    if (after === undefined) return pattern === specifier;
    return pattern !== '*' && specifier.startsWith(before) && specifier.endsWith(after);
  });
}
