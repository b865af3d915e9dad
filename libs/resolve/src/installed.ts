import { basename, dirname, join } from 'node:path';
import { isWithin } from '#libs/paths';
import type { Disk } from './disk.js';

/**
 * The folder of the innermost package in a path. A name that begins with a dot is no package, as in
 * `node_modules/.cache`, but Yarn keeps packages in `node_modules/.store/<entry>/package`.
 */
const PACKAGE_FOLDER =
  /^.*[/\\](?:node_modules|bower_components)[/\\](?:\.store[/\\][^/\\]+[/\\]package|(?:@[^/\\]+[/\\])?[^./\\@][^/\\]*)(?=[/\\])/s;

/**
 * The folder of the installed package that holds a file, if one does. Both paths are real, so a linked workspace
 * package is not installed. Nor is the project, even if it is built inside a `node_modules` folder.
 */
export function installedPackageOf(file: string, project: string): string | undefined {
  const folder = PACKAGE_FOLDER.exec(file)?.[0];
  return folder === undefined || isWithin(folder, project) ? undefined : folder;
}

/**
 * Whether the text of an installed package may name this file. It may if the file lies in an installed package, or
 * if `path` reaches it through the link of a workspace package. So give `path` before its links are followed.
 */
export function isOpenToPackages(path: string, project: string, disk: Disk): boolean {
  const real = disk.realPath(path);
  const realProject = disk.realPath(project);
  if (installedPackageOf(real, realProject) !== undefined) return true;

  const link = PACKAGE_FOLDER.exec(path)?.[0];
  if (link === undefined) return false;
  const target = disk.realPath(link);
  // A link that a package has brought along says nothing of what the user wants.
  const shipper = installedPackageOf(join(disk.realPath(dirname(link)), basename(link)), realProject);
  return shipper === undefined && isWithin(target, real) && !isWithin(target, realProject);
}
