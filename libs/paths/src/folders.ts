import { dirname, sep } from 'node:path';

const IN_PACKAGES_FOLDER = /[/\\](?:node_modules|bower_components)[/\\]/;

export const withSeparator = (folder: string): string => (folder.endsWith(sep) ? folder : folder + sep);

/** Whether a normalised absolute path is this folder or lies below it. */
export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(withSeparator(folder));

/** The folder and each one above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** Whether a path leads through `node_modules` or `bower_components`. */
export function isInPackagesFolder(path: string): boolean {
  return IN_PACKAGES_FOLDER.test(path);
}
