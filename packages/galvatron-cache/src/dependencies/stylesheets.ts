import { contentsOf } from '#libs/resolve';
import { memo } from '../memo.js';
import type { ListedFiles } from './listed-files.js';
import { filesLoadedBy, isScript } from './loaded-files.js';
import { dialectOf, findImports, namesFile, type StylesheetImports } from '#libs/stylesheets';
import { StylesheetResolver } from './stylesheet-resolver.js';
import { tailwindConfigs } from './tailwind.js';
import { areUnknown, type UnknownDependencies, type Dependencies, type Source } from './types.js';

const importsIn = (path: string, contents: Buffer): StylesheetImports =>
  findImports(contents.toString(), dialectOf(path) ?? 'css');

/** Finds what stylesheets import, at any depth, and the scripts that their compilers run for them. */
export class Stylesheets {
  readonly #resolver = new StylesheetResolver();
  readonly #importsOf = memo((path) => importsIn(path, contentsOf(path)));
  readonly #loadedBy = memo((list) => filesLoadedBy(list.split('\0').filter(Boolean)));

  dependencies(entry: Source, listed: ListedFiles): Dependencies {
    if (!dialectOf(entry.path)) return [];
    const sheets = new Map([[entry.path, importsIn(entry.path, entry.contents)]]);
    const found = new Set<string>();

    // Iterating a map also visits what is added on the way.
    for (const [importer, imports] of sheets) {
      for (const specifier of imports.specifiers.filter(namesFile)) {
        const files = this.#resolver.resolve(specifier, importer, { entry, listed });
        if (files.length === 0) return cannotFollow(specifier, importer, imports);
        for (const file of files) {
          found.add(file);
          if (dialectOf(file) && !sheets.has(file)) sheets.set(file, this.#importsOf(file));
        }
      }
    }

    const imported = [...found];
    const configs = tailwindConfigs(sheets, imported, listed);
    if (areUnknown(configs)) return configs;
    const scripts = [...imported.filter(isScript), ...configs];
    const loaded = [...scripts, ...this.#loadedBy(scripts.join('\0'))];
    return [...imported, ...loaded.filter((file) => !listed.covers(file))];
  }
}

function cannotFollow(specifier: string, file: string, { optional }: StylesheetImports): UnknownDependencies {
  if (optional.includes(specifier)) return { file };
  const reason = `It imports "${specifier}", and the cache cannot tell which file that is`;
  return { file, notice: { reason, toList: "the plugin's load paths, such as ['styles/lib']" } };
}
