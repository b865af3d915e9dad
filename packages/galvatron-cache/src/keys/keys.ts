import { dirname, resolve } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import { isBuffered } from '#libs/text';
import { DependencyFinder } from '../dependencies/dependency-finder.js';
import { areUnknown, type UnknownDependencies } from '../dependencies/types.js';
import { modeOf, type Input } from '../entries/entry.js';
import { PlainData } from '../entries/plain-data.js';
import { encodeProperties } from '../entries/properties.js';
import { memo } from '../memo.js';
import type { CacheOptions } from '../types.js';
import { digest, digestPath } from './digest.js';
import { BuildSetup } from './setup.js';

/** A file on its way in, and the key under which its entry is kept. */
export interface KeyedInput extends Input {
  key: string;
  path: string;
  /** Every path that the file has had. */
  history: string[];
  /** The digest of each other file that the output depends on. */
  dependencies: Map<string, string>;
}

/** With no lookup, the file goes to the plugin every time. */
export interface KeyResult {
  lookup?: KeyedInput;
  unknown?: UnknownDependencies;
}

/**
 * Makes the keys for one build. A key covers all that went in, and holds no time and no absolute path.
 * Files other than the inputs are read once a build.
 */
export class Keys {
  readonly #name: string;
  readonly #options: CacheOptions;
  readonly #setup: BuildSetup;
  readonly #finder: DependencyFinder;
  readonly #digestOf = memo(digestPath);
  readonly #checkout = memo((cwd) => {
    const data = new PlainData(resolve(cwd));
    const shared = data.encode([this.#name, this.#options.key, this.#setup.ofProject(data.cwd)]);
    return { data, shared };
  });

  constructor(name: string, options: CacheOptions) {
    this.#name = name;
    this.#options = options;
    this.#setup = new BuildSetup(options.inputs);
    this.#finder = new DependencyFinder(options.dependencies, this.#setup.inputsIn);
  }

  async lookupFor(file: VinylFile): Promise<KeyResult> {
    if (!isBuffered(file) || !file.history?.length) return {};
    const { contents } = file;
    const path = resolve(file.path);
    const { data, shared } = this.#checkout(file.cwd);
    const paths = await this.#finder.find(file);
    if (areUnknown(paths)) return { unknown: paths };
    const properties = encodeProperties(file, data);
    if (!properties) return {};

    const dependencies = new Map(paths.map((dependency) => [dependency, this.#digestOf(dependency)]));
    const facts = [this.#setup.ofFolder(dirname(path)), file.base, file.history, [...dependencies]];
    let description = `${shared}\n${data.encode(facts)}\n`;
    for (const [name, json] of properties) description += `${JSON.stringify(name)}:${json}\n`;

    const lookup: KeyedInput = {
      key: `galvatron-cache:${digest(description, '\n', contents)}`,
      path,
      history: [...file.history],
      dependencies,
      data,
      base: file.base,
      mode: modeOf(file),
      properties,
      prototype: Object.getPrototypeOf(file),
    };
    return { lookup };
  }

  stillHolds({ dependencies }: KeyedInput): boolean {
    return [...dependencies].every(([path, known]) => digestPath(path) === known);
  }
}
