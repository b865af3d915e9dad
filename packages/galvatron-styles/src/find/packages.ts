import { join } from 'node:path';
import { GalvatronError } from '@galvatron/core';
import { foldersUpFrom } from '#libs/paths';
import { Manifests, targetsOf, type Disk, type Manifest } from '#libs/resolve';
import { hasScriptExtension } from '#libs/text';
import { stylesError } from '../errors.js';

export const PACKAGE_FOLDERS = new Set(['node_modules', 'bower_components']);

const NAME_AND_SUBPATH = /^~?((?:@[^/]+\/)?[^./][^/]*)(?:\/(.*))?$/;

/** Where a specifier leads in a package. */
export interface PackageLocation {
  /** The package's folder as it was found, which may be a link. */
  folder: string;
  /** The paths from there that the specifier may stand for, likeliest first. */
  subpaths: string[];
}

/** Finds stylesheets, images and fonts in packages. */
export class Packages {
  readonly #disk: Disk;
  readonly #manifests: Manifests;

  constructor(disk: Disk) {
    this.#disk = disk;
    this.#manifests = new Manifests(disk);
  }

  /** Looks for `name`, `name/file` or `~name/file` in the nearest package of that name. */
  find(specifier: string, from: string, conditions = ['browser']): PackageLocation | undefined {
    const [, name, subpath] = NAME_AND_SUBPATH.exec(specifier) ?? [];
    const folder = name === undefined ? undefined : this.#folderOf(name, from);
    if (folder === undefined) return undefined;

    const manifest = this.#manifestIn(folder, 'package.json');
    const targets = manifest ? exported(manifest, subpath ? `./${subpath}` : '.', conditions) : [];
    // Many packages forget their stylesheets in `exports`, so the plain path is tried too.
    if (subpath) return { folder, subpaths: [...targets, subpath] };
    const { style, main } = manifest?.fields ?? {};
    const listed = [targets, style, main, this.#manifestIn(folder, 'bower.json')?.fields.main, 'index.css'];
    const paths = listed.flat().filter((path) => typeof path === 'string');
    return { folder, subpaths: paths.filter((path) => path.endsWith('.css')) };
  }

  /** The same, as absolute paths below the package's real folder. */
  pathsOf(specifier: string, from: string): string[] {
    const found = this.find(specifier, from);
    return found ? found.subpaths.map((subpath) => join(this.#disk.realPath(found.folder), subpath)) : [];
  }

  #folderOf(name: string, from: string): string | undefined {
    return foldersUpFrom(this.#disk.realPath(from))
      .flatMap((above) => [...PACKAGE_FOLDERS].map((packages) => join(above, packages, name)))
      .find((path) => this.#disk.kind(path) === 'folder');
  }

  #manifestIn(folder: string, name: string): Manifest | undefined {
    try {
      return this.#manifests.in(this.#disk.realPath(folder), name);
    } catch (cause) {
      if (!(cause instanceof GalvatronError) || cause.code !== 'INVALID_JSON') throw cause;
      throw stylesError('UNREADABLE', cause.reason, { file: cause.file, cause });
    }
  }
}

/** A script is no answer here. So if the conditions of a script lead to one, they are left out in turn. */
function exported(manifest: Manifest, key: string, conditions: string[]): string[] {
  return [[...conditions, 'import', 'module'], conditions, []]
    .flatMap((others) => targetsOf(manifest, key, ['style', ...others]))
    .filter((target) => !hasScriptExtension(target));
}
