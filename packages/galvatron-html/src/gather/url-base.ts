import { dirname, join, resolve } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import type { Disk } from '#libs/resolve';
import { splitUrl } from '#libs/urls';
import { MASK } from '../read/template-tags.js';

/** Where the URLs of a page start. */
export interface UrlBase {
  /** The base of the page, which stands for the root of the site. */
  root: string;
  /** The folder where a relative URL starts. */
  folder: string;
  /** The URL of `root` on the server. It starts and ends with a slash. */
  rootUrl: string;
}

const HAS_HOST = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/** Undefined if `<base href>` sends every URL to another host. */
export function urlBaseOf(file: VinylFile, baseHref: string | undefined, disk: Disk): UrlBase | undefined {
  const root = resolve(file.cwd, file.base);
  const own = { root, folder: dirname(file.path), rootUrl: '/' };
  if (baseHref === undefined || baseHref.includes(MASK)) return own;
  if (HAS_HOST.test(baseHref)) return undefined;
  const { path } = splitUrl(baseHref);
  const named = path.endsWith('..') ? path : path.slice(0, path.lastIndexOf('/') + 1);
  if (!named.startsWith('/')) return { ...own, folder: resolve(own.folder, named) };
  const folder = resolve(join(root, named));
  // A folder that the project lacks is the place where the whole site will be served.
  return disk.kind(folder) === 'folder' ? { ...own, folder } : { root, folder: root, rootUrl: named };
}

export function hasHost(url: string): boolean {
  return HAS_HOST.test(url);
}
