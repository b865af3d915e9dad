import { resolve } from 'node:path';
import { inspect } from 'node:util';
import type { VinylFile } from '@galvatron/core';
import { messageOf } from '#libs/errors';
import { cacheError } from '../errors.js';
import { memo } from '../memo.js';
import type { CacheOptions } from '../types.js';
import { ListedFiles } from './listed-files.js';
import { Stylesheets } from './stylesheets.js';
import { Templates } from './templates.js';
import { isDoubt, type Findings, type Source } from './types.js';

/** Works out which other files an output depends on: those that the user lists, and those that the file names. */
export class DependencyFinder {
  readonly #option: CacheOptions['dependencies'];
  readonly #stylesheets = new Stylesheets();
  readonly #templates = new Templates();
  /** Most files have the same list, so its globs are expanded once. */
  readonly #expanded: (cwdAndList: string) => ListedFiles;

  constructor(option: CacheOptions['dependencies'], inputsIn: (cwd: string) => string[]) {
    this.#option = option;
    this.#expanded = memo((cwdAndList) => {
      const [cwd, list] = JSON.parse(cwdAndList) as [string, string[]];
      return new ListedFiles(list, inputsIn(cwd), cwd);
    });
  }

  async find(file: VinylFile): Promise<Findings> {
    if (this.#option === false) return [];
    const source = sourceOf(file);
    const listed = await this.#listedFor(file, source.cwd);
    const imported = this.#stylesheets.dependencies(source, listed);
    if (isDoubt(imported)) return imported;
    const included = this.#templates.dependencies(source, listed);
    if (isDoubt(included)) return included;
    // The order is part of the key, so a change to it would lose every stored entry.
    return [...new Set([...listed.paths, ...imported, ...included])];
  }

  async #listedFor(file: VinylFile, cwd: string): Promise<ListedFiles> {
    try {
      const given = typeof this.#option === 'function' ? await this.#option(file) : this.#option;
      const list: unknown[] = [given ?? []].flat();
      if (list.some((item) => typeof item !== 'string')) throw new TypeError(`it gave ${inspect(given)}.`);
      return this.#expanded(JSON.stringify([cwd, list]));
    } catch (cause) {
      const reason = `The dependencies option did not give a list of paths: ${messageOf(cause)}`;
      throw cacheError('DEPENDENCIES_FAILED', reason, { file: file.path, cause });
    }
  }
}

type FrontMatter = { layout?: unknown } | null | undefined;

function sourceOf(file: VinylFile & { data?: FrontMatter; frontMatter?: FrontMatter }): Source {
  return {
    path: resolve(file.path),
    contents: file.contents as Buffer,
    cwd: resolve(file.cwd),
    hasLayout: [file.data, file.frontMatter].some((fields) => typeof fields?.layout === 'string'),
  };
}
