import { statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { isOutside, type VinylFile } from '@galvatron/core';
import { toPosix } from '#libs/paths';
import type { Command } from './flags/arguments.js';
import { commandError, usageError } from './errors.js';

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

const PAGE = /\.x?html?$/i;

function isStylesheet({ path }: Pick<VinylFile, 'path'>): boolean {
  return /\.css$/i.test(path);
}

export function fromRoot(root: string, path: string): string {
  return toPosix(relative(root, resolve(path)));
}

/** A file gets all the entries. A folder gets a bundle for each, laid out as the entries are. */
export function planBundles(entries: VinylFile[], { output, styles, production }: Command): Plan {
  entries.forEach(refusePage);
  const path = resolve(output);
  const ending = entries.every(isStylesheet) ? /\.(?:[cm]?js|css)$/i : /\.[cm]?js$/i;
  const isFolder =
    /[/\\]$/.test(output) || (statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? !ending.test(path));
  const folder = isFolder ? path : dirname(path);
  const root = styles === undefined ? folder : rootWith(folder, resolve(styles));

  const plan = (file: string, own: VinylFile[]): PlannedBundle => {
    const name = fromRoot(root, file);
    const isOnlySheets = own.every(isStylesheet);
    const sheet = production || isOnlySheets ? name.replace(/\.\w+$/, '.css') : undefined;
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

function sharedFolder(paths: string[]): string {
  let shared = dirname(paths[0] ?? '');
  while (!paths.every((path) => path.startsWith(join(shared, sep))) && shared !== dirname(shared))
    shared = dirname(shared);
  return shared;
}

function refusePage({ path, contents }: VinylFile): void {
  if (!PAGE.test(path)) return;
  const tags = String(contents)
    .replace(/<!--[^]*?-->/g, '')
    .matchAll(/<script\b[^>]*?\ssrc\s*=\s*["']?([^"'\s>?#]+)/gi);
  const scripts = Array.from(tags, ([, url = '']) => url)
    .filter((url) => !/^(?:\w+:|\/\/)/.test(url))
    .map((url) => fromRoot('', join(dirname(path), url)));
  const instead =
    scripts.length > 0
      ? `Give its scripts instead: ${scripts.join(' ')}`
      : 'Give a script instead, and load the bundle from the page.';
  throw commandError('PAGE_AS_ENTRY', `A page cannot be an entry. ${instead}`, path);
}
