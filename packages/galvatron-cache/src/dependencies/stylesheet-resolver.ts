import { basename, dirname, extname, join, resolve } from 'node:path';
import { foldersUpFrom } from '#libs/paths';
import { isFile } from '#libs/resolve';
import { memo } from '../memo.js';
import type { ListedFiles } from './listed-files.js';
import { ANY_NAME, mayBeNamed } from './names.js';
import { repositoryFiles } from './repository-files.js';
import { candidatesFor, dialectOf, extensionsFor, withoutPackageMark } from '#libs/stylesheets';
import type { Source } from './types.js';

/** Interpolation, or a name that is all one variable. */
const COMPUTED = /[@#]\{[^{}]*\}|^[$@][\w-]+$/g;

/** The stylesheet that is being compiled, and what the user has listed for it. */
export interface SheetBuild {
  entry: Source;
  listed: ListedFiles;
}

/**
 * Finds the files that an import may mean. The plugin's own rules are unknown, so every file that a compiler
 * might pick counts. Listing too many costs a miss, and too few a wrong build.
 */
export class StylesheetResolver {
  readonly #isFile = memo(isFile);
  readonly #repositoryFiles = memo(repositoryFiles);

  /** Empty when the import cannot be found, or a file that we cannot see may take its place. */
  resolve(specifier: string, importer: string, compilation: SheetBuild): string[] {
    const name = withoutPackageMark(specifier);
    const beside = this.#inFolder(dirname(importer), name, importer);
    if (name === specifier && beside.some((file) => endsSearch(file, name, importer))) return beside;

    const packageFolders = foldersUpFrom(dirname(importer)).map((folder) => join(folder, 'node_modules'));
    const folders = [...this.#loadPaths(compilation), ...packageFolders];
    const found = [...beside, ...folders.flatMap((folder) => this.#inFolder(folder, name, importer))];
    if (found.length === 0) {
      const pattern = name.replace(COMPUTED, ANY_NAME);
      return pattern.includes(ANY_NAME) ? compilation.listed.named(pattern).filter(dialectOf) : [];
    }

    const namesPackage = name !== specifier;
    const namesFileBeside = beside.includes(resolve(dirname(importer), name));
    if (namesPackage || namesFileBeside || listsLoadPaths(compilation.listed)) return found;
    const shadows = this.#shadows(name, importer, compilation.entry.cwd);
    return shadows ? [...found, ...shadows] : [];
  }

  #loadPaths({ entry, listed }: SheetBuild): Set<string> {
    const listedFolders = listed.paths.map((path) => (this.#isFile(path) ? dirname(path) : path));
    return new Set([dirname(entry.path), ...listedFolders, ...listed.globFolders, entry.cwd]);
  }

  #inFolder(folder: string, name: string, importer: string): string[] {
    return candidatesFor(resolve(folder, name), importer).filter(this.#isFile);
  }

  /** Any folder of the repository may be a load path that comes first, so each file of this name counts. */
  #shadows(name: string, importer: string, cwd: string): string[] | undefined {
    const lastPart = basename(name).replace(/^_/, '');
    const endings = [lastPart, ...extensionsFor(importer).filter((extension) => extension !== '.js')];
    return this.#repositoryFiles(cwd)?.filter(
      (file) =>
        file.includes(lastPart) && endings.some((ending) => file.endsWith(ending)) && mayBeNamed(file, name),
    );
  }
}

/** Whether the compiler is sure to take this file, which lies beside the importer, and look no further. */
function endsSearch(file: string, name: string, importer: string): boolean {
  // A plain `a.css` does not stop Less from finding `a.less` elsewhere, and nor does `_a.less` or `a/index.less`.
  if (extname(file) !== extname(importer)) return false;
  const path = resolve(dirname(importer), name);
  const knowsPartials = !['less', 'css'].includes(dialectOf(importer) ?? 'css');
  return knowsPartials || file === path || file === path + extname(file);
}

const listsLoadPaths = ({ folders, globMatches }: ListedFiles): boolean =>
  folders.length > 0 || globMatches.some(dialectOf);
