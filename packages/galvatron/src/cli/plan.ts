import { statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { isOutside, type VinylFile } from '@galvatron/core';
import { toPosix } from '#libs/paths';
import type { Command } from './flags/arguments.js';
import { usageError } from './errors.js';

export interface PlannedBundle {
  /** Its path from the root. */
  name: string;
  entries: VinylFile[];
  /** Where the stylesheets that it reaches are joined. With none, each stays a file of its own. */
  sheet: string | undefined;
}

export interface Plan {
  /** The folder that stands for the base: stylesheets and assets go below it. */
  root: string;
  bundles: PlannedBundle[];
}

function isStylesheet({ path }: Pick<VinylFile, 'path'>): boolean {
  return /\.css$/i.test(path);
}

export function fromRoot(root: string, path: string): string {
  return toPosix(relative(root, resolve(path)));
}

/** Whether --output names a folder, and which folder stands for the base. */
export function outputFolders(
  entries: VinylFile[],
  { output, styles }: Command,
): { isFolder: boolean; root: string } {
  const path = resolve(output);
  const ending = entries.every(isStylesheet) ? /\.(?:[cm]?js|css)$/i : /\.[cm]?js$/i;
  const isFolder =
    /[/\\]$/.test(output) || (statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? !ending.test(path));
  const folder = isFolder ? path : dirname(path);
  return { isFolder, root: styles === undefined ? folder : rootWith(folder, resolve(styles)) };
}

/** A file gets all the entries. A folder gets a bundle for each, laid out as the entries are. */
export function planBundles(entries: VinylFile[], command: Command): Plan {
  const { styles, production, splitsStyles } = command;
  const path = resolve(command.output);
  const { isFolder, root } = outputFolders(entries, command);

  const plan = (file: string, own: VinylFile[]): PlannedBundle => {
    const name = fromRoot(root, file);
    const isOnlySheets = own.every(isStylesheet);
    const sheet = production || splitsStyles || isOnlySheets ? name.replace(/\.\w+$/, '.css') : undefined;
    return { name, entries: own, sheet: styles === undefined ? sheet : fromRoot(root, styles) };
  };
  if (!isFolder) return { root, bundles: [plan(path, entries)] };

  const shared = sharedFolder(entries.map((entry) => entry.path));
  const pathOf = (entry: VinylFile): string =>
    join(path, relative(shared, entry.path).replace(/(?:\.[^./\\]+)?$/, '.js'));
  return { root, bundles: entries.map((entry) => plan(pathOf(entry), [entry])) };
}

/** The stylesheet may lie beside the bundle's folder, as `dist/css` does beside `dist/js`. */
function rootWith(folder: string, sheet: string): string {
  const root = sharedFolder([join(folder, 'bundle'), sheet]);
  if (root === folder || root === process.cwd() || isOutside(fromRoot(root, process.cwd()))) return root;
  throw usageError(
    '--styles and --output must lie in one folder of outputs, since the images and fonts go there too.',
  );
}

export function sharedFolder(paths: string[]): string {
  let shared = dirname(paths[0] ?? '');
  while (!paths.every((path) => path.startsWith(join(shared, sep))) && shared !== dirname(shared))
    shared = dirname(shared);
  return shared;
}
