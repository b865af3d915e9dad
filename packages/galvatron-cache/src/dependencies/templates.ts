import { dirname, extname, resolve } from 'node:path';
import { contentsOf, isFile } from '#libs/resolve';
import { memo } from '../memo.js';
import type { ListedFiles } from './listed-files.js';
import { isScript } from './loaded-files.js';
import { ANY_NAME } from './names.js';
import { findIncludes, type Include } from './template-includes.js';
import type { UnknownDependencies, Dependencies, Source } from './types.js';

const DATA_FILE = /\.(?:json5?|ya?ml|toml)$/i;

/**
 * Finds what templates include, at any depth. Only Pug's relative names can be followed with no help. The other
 * engines take their folders from options that we cannot see, so the user must have listed a file of that name.
 */
export class Templates {
  readonly #isFile = memo(isFile);
  readonly #includesOf = memo((path) => findIncludes(path, contentsOf(path)));

  /** The included files that are not listed already. */
  dependencies({ path, contents, hasLayout }: Source, listed: ListedFiles): Dependencies {
    const found = new Set<string>();
    const follow = (includer: string, includes: Include[]): UnknownDependencies | undefined => {
      for (const include of includes) {
        const files = this.#resolve(include, includer, listed);
        if (files.length === 0) return cannotFollow(include, includer);
        for (const file of files) found.add(file);
      }
      return undefined;
    };

    const layout: Include[] = hasLayout ? [{ name: ANY_NAME, kind: 'template' }] : [];
    let unknown = follow(path, [...findIncludes(path, contents), ...layout]);
    // Iterating a set also visits what is added on the way.
    for (const file of found) unknown ??= follow(file, this.#includesOf(file));
    return unknown ?? [...found].filter((file) => !listed.covers(file));
  }

  #resolve({ name, kind }: Include, includer: string, listed: ListedFiles): string[] {
    if (name === ANY_NAME) {
      // A listed config or data file does not show that the user has thought of the includes.
      const isTemplate = (file: string): boolean =>
        extname(file) === extname(includer) || !(isScript(file) || DATA_FILE.test(file));
      const trustsAny = kind === 'anything' && listed.paths.length > 0;
      return listed.named(name).filter((file) => trustsAny || isTemplate(file));
    }
    const beside = [resolve(dirname(includer), name)].filter(this.#isFile);
    if (kind === 'beside') return beside;
    const named = listed.named(name);
    return named.length > 0 ? [...named, ...beside] : [];
  }
}

function cannotFollow({ name }: Include, file: string): UnknownDependencies {
  const reason =
    name === ANY_NAME
      ? 'It pulls in files whose names the cache cannot work out'
      : `It includes "${name}", and the cache cannot tell which file that is`;
  return { file, notice: { reason, toList: "the files that it may include, such as ['src/partials/**']" } };
}
