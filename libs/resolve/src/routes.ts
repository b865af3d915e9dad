import { join, resolve } from 'node:path';
import { isObject } from '#libs/options';
import type { Disk } from './disk.js';
import { textField, type Manifest, type Manifests } from './manifests.js';
import { applyMap } from './map-option.js';
import { conditionsFor, targetsOf } from './package-maps.js';
import { isPath, splitSpecifier, type Query } from './resolution.js';
import type { ResolveSettings } from './settings.js';
import type { Tsconfigs } from './tsconfigs.js';

/** Stands for the open part of a specifier or a path. It is a character for private use, which no real name holds. */
export const OPEN = '\uE000';

/** Specifiers that differ only in their open part, and the paths that they lead to. With no `path`, it is one specifier. */
export interface Route {
  specifier: string;
  path?: string;
}

export interface RouteSources {
  settings: ResolveSettings;
  disk: Disk;
  manifests: Manifests;
  tsconfigs: Tsconfigs;
  lookupFolders(start: string): Iterable<string>;
}

/**
 * Where the specifiers that start with `prefix`, such as `@/pages/` or `dayjs/locale/`, may lead. These are only
 * candidates: the resolver still decides about each one.
 */
export function routesOf(prefix: string, query: Query, sources: RouteSources): Route[] {
  const { settings, tsconfigs } = sources;
  const specifier = prefix + OPEN;
  const mapped = applyMap(settings.map, specifier);
  if (mapped === false) return [];
  if (mapped !== undefined) {
    const start = mapped.slice(0, -OPEN.length);
    const inPackage = isPath(mapped) ? [] : packageRoutes(start, { ...query, folder: settings.cwd }, sources);
    const renamed = inPackage.map((route) => ({
      ...route,
      specifier: prefix + route.specifier.slice(start.length),
    }));
    return [{ specifier, path: resolve(settings.cwd, mapped) }, ...renamed];
  }

  const config = query.importer ? tsconfigs.forResolving(query.importer) : undefined;
  let aliases: string[] = [];
  try {
    aliases = config?.aliasesOf(specifier) ?? [];
  } catch (error) {
    if (config) tsconfigs.report(config.path, error);
  }
  return [...aliases.map((path) => ({ specifier, path })), ...packageRoutes(prefix, query, sources)];
}

function packageRoutes(prefix: string, query: Query, sources: RouteSources): Route[] {
  const { disk, manifests } = sources;
  const [name, subpath] = splitSpecifier(prefix);
  const own = manifests.nearest(query.folder);
  const conditions = conditionsFor(sources.settings, query);
  if (prefix.startsWith('#')) return own ? mappedRoutes('', prefix, own, conditions) : [];

  const exported = (manifest: Manifest): Route[] => mappedRoutes(name, `.${subpath}`, manifest, conditions);
  if (own?.fields.exports != null && textField(own, 'name') === name) return exported(own);
  for (const lookup of sources.lookupFolders(query.folder)) {
    const root = join(lookup, name);
    if (disk.kind(root) !== 'folder') {
      disk.inputs.missing.add(join(root, 'package.json'));
      continue;
    }
    const manifest = manifests.in(root);
    if (manifest?.fields.exports != null) return exported(manifest);
    return [{ specifier: prefix + OPEN, path: join(root, subpath, OPEN) }];
  }
  return [];
}

/** The routes through the keys of `exports` or `imports` that can start with `start`. */
function mappedRoutes(name: string, start: string, manifest: Manifest, conditions: string[]): Route[] {
  const map = name ? manifest.fields.exports : manifest.fields.imports;
  const specifierOf = (key: string): string => (name ? name + key.slice(1) : key);
  return Object.keys(isObject(map) ? map : {}).flatMap((key): Route[] => {
    const [before = '', after] = (key.endsWith('/') ? `${key}*` : key).split('*');
    if (after === undefined) return key.startsWith(start) ? [{ specifier: specifierOf(key) }] : [];
    if (!before.startsWith(start) && !start.startsWith(before)) return [];
    const open = (start.length > before.length ? start : before) + OPEN + after;
    return targetsOf(manifest, open, conditions)
      .filter((target) => target.startsWith('./') && target.includes(OPEN))
      .map((target) => ({ specifier: specifierOf(open), path: resolve(manifest.folder, target) }));
  });
}
