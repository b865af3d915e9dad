import { basename, dirname, join } from 'node:path';
import { dialectOf, type Dialect } from './dialects.js';

const SASS_EXTENSIONS = ['.scss', '.sass', '.css', '.import.scss', '.import.sass'];
const EXTENSIONS: Record<Dialect, string[]> = {
  css: ['.css', '.pcss'],
  less: ['.less', '.css', '.js'],
  scss: SASS_EXTENSIONS,
  sass: SASS_EXTENSIONS,
  styl: ['.styl', '.css'],
};

/** How webpack's loaders, and Sass itself, say that a name starts with a package. */
const PACKAGE_MARK = /^(?:~|pkg:)/;

/** The extensions that an import in this file may leave out. */
export const extensionsFor = (importer: string): string[] => EXTENSIONS[dialectOf(importer) ?? 'css'];

export const withoutPackageMark = (specifier: string): string => specifier.replace(PACKAGE_MARK, '');

/**
 * The files that a compiler may take for an import of this absolute path. Their order is part of cache's keys, so a
 * change to it would lose every stored entry.
 */
export function candidatesFor(path: string, importer: string): string[] {
  const stems = [path, join(dirname(path), `_${basename(path)}`), join(path, 'index'), join(path, '_index')];
  const extensions = ['', ...extensionsFor(importer)];
  return stems.flatMap((stem) => extensions.map((extension) => stem + extension));
}
