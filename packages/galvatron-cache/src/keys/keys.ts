import { dirname, resolve } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import { modeOf, type Input } from '../entries/entry.js';
import { PlainData } from '../entries/plain-data.js';
import { encodeProperties } from '../entries/properties.js';
import { cacheError, messageOf } from '../errors.js';
import type { CacheOptions } from '../types.js';
import { digest, digestPath } from './digest.js';
import { memo } from './memo.js';
import { Setup } from './setup.js';
import { Stylesheets } from './stylesheets.js';

/** A file on its way in, and the key under which its entry is kept. */
export interface Lookup extends Input {
  key: string;
  path: string;
  /** Every path that the file has had. */
  history: string[];
  /** The digest of each other file that the output depends on. */
  dependencies: Map<string, string>;
}

/**
 * Makes the keys for one run. A key covers all that went in, and holds no time and no absolute path.
 * Files other than the inputs are read once a run.
 */
export class Keys {
  readonly #name: string;
  readonly #options: CacheOptions;
  readonly #setup: Setup;
  readonly #stylesheets = new Stylesheets();
  readonly #digestOf = memo(digestPath);
  readonly #checkout = memo((cwd) => {
    const data = new PlainData(resolve(cwd));
    const shared = data.encode([this.#name, this.#options.key, this.#setup.ofProject(data.cwd)]);
    return { data, shared };
  });

  constructor(name: string, options: CacheOptions) {
    this.#name = name;
    this.#options = options;
    this.#setup = new Setup(options.inputs);
  }

  /** Undefined for a file whose inputs cannot all be known. It goes to the plugin every time. */
  async lookupFor(file: VinylFile): Promise<Lookup | undefined> {
    if (!file.isBuffer() || !file.history?.length) return undefined;
    const contents = file.contents as Buffer;
    const path = resolve(file.path);
    const { data, shared } = this.#checkout(file.cwd);
    const listed = this.#options.dependencies ? await this.#listedFor(file) : [];
    const paths = this.#stylesheets.dependencies({ path, contents, cwd: data.cwd }, listed);
    const properties = encodeProperties(file, data);
    if (!paths || !properties) return undefined;

    const dependencies = new Map(paths.map((dependency) => [dependency, this.#digestOf(dependency)]));
    const facts = [this.#setup.ofFolder(dirname(path)), file.base, file.history, [...dependencies]];
    let description = `${shared}\n${data.encode(facts)}\n`;
    for (const [name, json] of properties) description += `${JSON.stringify(name)}:${json}\n`;

    return {
      key: `galvatron-cache:${digest(description, '\n', contents)}`,
      path,
      history: [...file.history],
      dependencies,
      data,
      base: file.base,
      mode: modeOf(file),
      properties,
      prototype: Object.getPrototypeOf(file) as object,
    };
  }

  stillHolds({ dependencies }: Lookup): boolean {
    return [...dependencies].every(([path, known]) => digestPath(path) === known);
  }

  async #listedFor(file: VinylFile): Promise<string[]> {
    try {
      const paths = (await this.#options.dependencies?.(file)) ?? [];
      return [paths].flat().map((path) => resolve(file.cwd, path));
    } catch (cause) {
      const reason = `The dependencies option did not give a list of paths: ${messageOf(cause)}`;
      throw cacheError('DEPENDENCIES_FAILED', reason, { file: file.path, cause });
    }
  }
}
