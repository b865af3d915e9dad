import { basename, dirname } from 'node:path';
import { formatModuleId, isOutside, posixRelative, type PackageIdentity } from '@galvatron/core';
import type { Module } from '../module.js';
import { textField } from '#libs/resolve';
import type { TraceContext } from '../context.js';

interface OwningPackage extends PackageIdentity {
  folder: string;
}

/** Names each module by its package and its path in it, or else by its path in the project. */
export function assignIds(modules: Module[], entry: Module, context: TraceContext): Map<Module, string> {
  const root = projectRoot(entry, context);
  const owners = new Map<string, OwningPackage | undefined>();
  const ownerOf = (folder: string): OwningPackage | undefined => {
    if (!owners.has(folder)) owners.set(folder, findOwner(folder));
    return owners.get(folder);
  };

  function findOwner(folder: string): OwningPackage | undefined {
    const installed = installedAt(folder, context);
    if (installed) return installed;
    const parent = dirname(folder);
    const above = folder === root || parent === folder ? undefined : ownerOf(parent);
    // Packages keep stub manifests in their subfolders, with names and versions that mean nothing.
    if (above && above.folder !== root && installedAt(above.folder, context)) return above;
    // What lies above the project differs from machine to machine.
    if (folder !== root && !isOutside(posixRelative(folder, root))) return undefined;
    const manifest = context.manifests.in(folder);
    const name = textField(manifest, 'name');
    return name ? { name, version: textField(manifest, 'version'), folder } : above;
  }

  const owned = modules.map(({ folder }) => ownerOf(folder));
  markCopies(new Set(owned.filter((owner) => owner !== undefined)), root);
  const ids = new Map<Module, string>();
  modules.forEach((module, index) => {
    const owner = owned[index];
    const id = formatModuleId(owner, posixRelative(owner?.folder ?? root, module.path));
    // Bundles from two builds may share a page, so a barrel that has been cut down must not pass for the whole.
    const names = module.narrowedTo ? `?${labelFor(module.narrowedTo)}` : '';
    ids.set(module, module.use === 'module' ? id + names : `${module.use}!/${id}`);
  });
  return ids;
}

/** The working directory, unless the entry lies outside it. */
function projectRoot({ path, file }: Module, { settings, disk }: TraceContext): string {
  const folders = [settings.cwd, settings.base, file.base].map((folder) => disk.realPath(folder));
  return folders.find((folder) => !isOutside(posixRelative(folder, path))) ?? dirname(path);
}

function installedAt(folder: string, { settings, manifests }: TraceContext): OwningPackage | undefined {
  const parent = dirname(folder);
  const scope = basename(parent).startsWith('@') ? basename(parent) : undefined;
  const names = settings.lookups.get(basename(scope ? dirname(parent) : parent));
  if (!names || (!scope && /^[@.]/.test(basename(folder)))) return undefined;

  const found = [...names, 'package.json'].map((name) => manifests.in(folder, name));
  const field = (name: string): string | undefined =>
    found.map((manifest) => textField(manifest, name)).find(Boolean);
  return {
    name: field('name') ?? (scope ? `${scope}/` : '') + basename(folder),
    version: field('version'),
    folder,
  };
}

/** Where one graph holds the same version twice, all but the nearest copy say where they lie. */
function markCopies(owners: Set<OwningPackage>, root: string): void {
  const placed = [...owners].map((owner) => ({ owner, place: posixRelative(root, owner.folder) }));
  const seen = new Set<string>();
  for (const { owner, place } of placed.sort(
    (a, b) => a.place.length - b.place.length || (a.place < b.place ? -1 : 1),
  )) {
    const key = formatModuleId(owner, '');
    if (seen.has(key)) owner.copy = place;
    seen.add(key);
  }
}

/** The names that a barrel kept. A long list becomes a hash, because the runtime looks the id up for each name. */
function labelFor(names: string[]): string {
  const list = names.map(encodeURIComponent).join();
  if (list.length <= 200) return list;
  const { createHash } = process.getBuiltinModule('node:crypto');
  return `#${createHash('sha256').update(list).digest('hex').slice(0, 20)}`;
}
