import { resolve } from 'node:path';
import { inspect } from 'node:util';
import type { VinylFile } from '@galvatron/core';
import { messageOf } from '#libs/errors';
import type { Buffered } from '#libs/text';
import { cacheError } from '../errors.js';
import type { CacheOptions } from '../types.js';
import { ListedFiles } from './listed-files.js';
import { Stylesheets } from './stylesheets.js';
import { Templates } from './templates.js';
import { areUnknown, type Dependencies, type Source } from './types.js';

/** Works out which other files an output depends on: those that the user lists, and those that the file names. */
export class DependencyFinder {
  readonly #option: CacheOptions['dependencies'];
  readonly #stylesheets = new Stylesheets();
  readonly #templates = new Templates();
  /** Most files have the same list, so its globs are expanded once. */
  readonly #expanded = new Map<string, ListedFiles>();
  readonly #inputsIn: (cwd: string) => string[];

  constructor(option: CacheOptions['dependencies'], inputsIn: (cwd: string) => string[]) {
    this.#option = option;
    this.#inputsIn = inputsIn;
  }

  async find(file: Buffered): Promise<Dependencies> {
    if (this.#option === false) return [];
    const source = sourceOf(file);
    const listed = await this.#listedFor(file, source.cwd);
    const imported = this.#stylesheets.dependencies(source, listed);
    if (areUnknown(imported)) return imported;
    const included = this.#templates.dependencies(source, listed);
    if (areUnknown(included)) return included;
    // The order is part of the key, so a change to it would lose every stored entry.
    return [...new Set([...listed.paths, ...imported, ...included])];
  }

  async #listedFor(file: VinylFile, cwd: string): Promise<ListedFiles> {
    try {
      const given = typeof this.#option === 'function' ? await this.#option(file) : this.#option;
      const list: unknown[] = [given ?? []].flat();
      if (!list.every((item) => typeof item === 'string')) throw new TypeError(`it gave ${inspect(given)}.`);
      const key = JSON.stringify([cwd, list]);
      const listed = this.#expanded.get(key) ?? new ListedFiles(list, this.#inputsIn(cwd), cwd);
      this.#expanded.set(key, listed);
      return listed;
    } catch (cause) {
      const reason = `The dependencies option did not give a list of paths: ${messageOf(cause)}`;
      throw cacheError('DEPENDENCIES_FAILED', reason, { file: file.path, cause });
    }
  }
}

type FrontMatter = { layout?: unknown } | null | undefined;

function sourceOf(file: Buffered & { data?: FrontMatter; frontMatter?: FrontMatter }): Source {
  return {
    path: resolve(file.path),
    contents: file.contents,
    cwd: resolve(file.cwd),
    hasLayout: [file.data, file.frontMatter].some((fields) => typeof fields?.layout === 'string'),
  };
}
