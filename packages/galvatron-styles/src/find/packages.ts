import { dirname, join } from 'node:path';
import { exports as resolveExports, type Package } from 'resolve.exports';
import { messageOf } from '#libs/errors';
import { stylesError } from '../errors.js';
import type { Disk } from './disk.js';

export const PACKAGE_FOLDERS = new Set(['node_modules', 'bower_components']);

/** The paths that `name`, `name/file` or `~name/file` may stand for, from the nearest package of that name. */
export function pathsInPackage(specifier: string, from: string, disk: Disk): string[] {
  const [, name, subpath] = /^~?((?:@[^/]+\/)?[^./][^/]*)(?:\/(.*))?$/.exec(specifier) ?? [];
  const folder = name === undefined ? undefined : findPackage(name, disk.realPath(from), disk);
  if (folder === undefined) return [];

  const manifest = readManifest(join(folder, 'package.json'), disk);
  const fields = [
    manifest.style,
    manifest.main,
    readManifest(join(folder, 'bower.json'), disk).main,
    'index.css',
  ];
  const listed = [...exported(manifest, subpath), ...(subpath ? [] : fields.flat())];
  // A package's own entry is most often a script, which is no answer here.
  const paths = listed.filter((path) => typeof path === 'string' && (subpath || path.endsWith('.css')));
  return [...(paths as string[]), ...(subpath ? [subpath] : [])].map((path) => join(folder, path));
}

function findPackage(name: string, from: string, disk: Disk): string | undefined {
  const found = [...PACKAGE_FOLDERS]
    .map((folder) => join(from, folder, name))
    .find((path) => disk.isFolder(path));
  if (found !== undefined) return disk.realPath(found);
  return dirname(from) === from ? undefined : findPackage(name, dirname(from), disk);
}

function readManifest(path: string, disk: Disk): Record<string, unknown> {
  if (!disk.isFile(path)) return {};
  const text = disk.read(path).toString().trim();
  try {
    return { ...(JSON.parse(text) as object) };
  } catch (cause) {
    throw stylesError('UNREADABLE', `It is not valid JSON: ${messageOf(cause)}`, { file: path, cause });
  }
}

function exported(manifest: Record<string, unknown>, subpath: string | undefined): string[] {
  try {
    const options = { browser: true, conditions: ['style'] };
    return resolveExports(manifest as Package, subpath ? `./${subpath}` : '.', options) ?? [];
  } catch {
    // Many packages forget their stylesheets in `exports`, so the plain path is tried next.
    return [];
  }
}
