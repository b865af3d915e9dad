import { readFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { isFile } from './digest.js';
import { memo } from './memo.js';
import { findImports, type Dialect } from './stylesheet-imports.js';

const DIALECTS = new Map<string, Dialect>([
  ['.css', 'css'],
  ['.pcss', 'css'],
  ['.postcss', 'css'],
  ['.less', 'less'],
  ['.scss', 'scss'],
  ['.sass', 'sass'],
  ['.styl', 'styl'],
]);

const SASS_EXTENSIONS = ['.scss', '.sass', '.css', '.import.scss', '.import.sass'];
const EXTENSIONS: Record<Dialect, string[]> = {
  css: ['.css', '.pcss'],
  less: ['.less', '.css', '.js'],
  scss: SASS_EXTENSIONS,
  sass: SASS_EXTENSIONS,
  styl: ['.styl', '.css'],
};

/** A URL, or one of Sass's own modules. */
const NOT_A_FILE = /^(?:https?:|data:|sass:|\/\/)/i;

interface Source {
  path: string;
  contents: Buffer;
  cwd: string;
}

const dialectOf = (path: string): Dialect | undefined => DIALECTS.get(extname(path).toLowerCase());

/**
 * Finds what stylesheets import, at any depth. The plugin's own rules are unknown, so every file that a
 * compiler might pick counts. Listing too many costs a miss, and too few a wrong build.
 */
export class Stylesheets {
  readonly #isFile = memo(isFile);
  readonly #importsOf = memo((path) => {
    try {
      return findImports(readFileSync(path, 'utf8'), dialectOf(path) ?? 'css');
    } catch {
      // The plugin will say why it cannot be read.
      return undefined;
    }
  });

  /** The listed paths and all that the file imports. Undefined when an import cannot be found. */
  dependencies({ path, contents, cwd }: Source, listed: string[]): string[] | undefined {
    const dialect = dialectOf(path);
    if (!dialect) return listed;

    const loadPaths = [
      dirname(path),
      ...listed.map((each) => (this.#isFile(each) ? dirname(each) : each)),
      cwd,
    ];
    const found = new Set<string>();
    const follow = (importer: string, specifiers: string[] | undefined): boolean =>
      specifiers?.every((specifier) => {
        if (NOT_A_FILE.test(specifier)) return true;
        const files = this.#resolve(specifier, importer, loadPaths);
        for (const file of files) found.add(file);
        return files.length > 0;
      }) ?? false;

    if (!follow(path, findImports(contents.toString(), dialect))) return undefined;
    // Iterating a set also visits what is added on the way.
    for (const file of found) if (dialectOf(file) && !follow(file, this.#importsOf(file))) return undefined;
    return [...new Set([...listed, ...found])];
  }

  #resolve(specifier: string, importer: string, loadPaths: string[]): string[] {
    const name = specifier.replace(/^(?:~|pkg:)/, '');
    const extensions = ['', ...EXTENSIONS[dialectOf(importer) ?? 'css']];
    const inFolder = (folder: string): string[] => {
      const path = resolve(folder, name);
      const stems = [
        path,
        join(dirname(path), `_${basename(path)}`),
        join(path, 'index'),
        join(path, '_index'),
      ];
      return stems.flatMap((stem) => extensions.map((extension) => stem + extension)).filter(this.#isFile);
    };

    const beside = inFolder(dirname(importer));
    // A plain `a.css` beside the importer does not stop Less from finding `a.less` elsewhere.
    const settled = name === specifier && beside.some((file) => extname(file) === extname(importer));
    if (settled) return beside;
    return [...beside, ...[...new Set(loadPaths), ...packageFolders(dirname(importer))].flatMap(inFolder)];
  }
}

function packageFolders(folder: string): string[] {
  const parent = dirname(folder);
  return [join(folder, 'node_modules'), ...(parent === folder ? [] : packageFolders(parent))];
}
