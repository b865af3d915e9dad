import { basename, dirname, join } from 'node:path';
import { isBuffered } from '#libs/text';
import { isAsset, type StreamFile } from '../file-kinds.js';
import { isOpenToPackages, type Disk } from '#libs/resolve';

const PACKAGE = /^.*[/\\](?:node_modules|bower_components)[/\\](?:@[^/\\]+[/\\])?[^/\\]+[/\\]/;
const IMAGE = /\.(?:png|gif|jpe?g|svg|webp|avif|cur)$/i;

/**
 * Some packages learn from their stylesheet where an image is, and then load others from that folder by name.
 * Leaflet does so for its markers. The sign is that one of the package's scripts has the image's name in quotes.
 * Gives every file of the folder that those scripts name, or none. These must all keep their names.
 */
export function companionsOf(image: string, files: StreamFile[], project: string, disk: Disk): string[] {
  const real = disk.realPath(image);
  const root = PACKAGE.exec(real)?.[0];
  const scripts = root
    ? files.filter((file) => file.trace?.path.startsWith(root) && !isAsset(file)).filter(isBuffered)
    : [];
  const isQuoted = (name: string): boolean =>
    scripts.some(({ contents }) => [...`'"\``].some((quote) => contents.includes(quote + name + quote)));
  if (!isQuoted(basename(real))) return [];
  return disk
    .names(dirname(real))
    .filter((name) => IMAGE.test(name) && isQuoted(name))
    .map((name) => join(dirname(image), name))
    .filter((path) => isOpenToPackages(path, project, disk));
}
