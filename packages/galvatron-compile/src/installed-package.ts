import { dirname, join } from 'node:path';
import type { TransformContext } from '@galvatron/core';
import { foldersUpFrom } from '#libs/paths';

export interface InstalledPackage {
  folder: string;
  major: number;
}

export type FindPackage = (name: string) => InstalledPackage | undefined;

const MAJOR_VERSION = /"version"\s*:\s*"(\d+)/;

/** Finds a package of the project's own, as the file at `path` would. `require.resolve` would also try global folders. */
export function packagesFor(path: string, { readFile }: TransformContext): FindPackage {
  return (name) => {
    for (const above of foldersUpFrom(dirname(path))) {
      const folder = join(above, 'node_modules', name);
      const manifest = readFile(join(folder, 'package.json'));
      if (manifest !== undefined) return { folder, major: Number(MAJOR_VERSION.exec(manifest)?.[1] ?? 0) };
    }
    return undefined;
  };
}
