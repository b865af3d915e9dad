import { basename, dirname, join } from 'node:path';
import { parseJson } from '#libs/text';
import { errorsOf } from '#libs/errors';
import { isObject } from '#libs/options';
import type { Disk } from './disk.js';

export interface Manifest {
  path: string;
  folder: string;
  /** Nothing about a stranger's manifest can be taken on trust. */
  fields: Record<string, unknown>;
}

/** Reads each `package.json` or `bower.json` once per trace. */
export class Manifests {
  readonly #byPath = new Map<string, Manifest | undefined>();
  readonly #nearestByFolder = new Map<string, Manifest | undefined>();
  readonly #disk: Disk;

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  in(folder: string, name = 'package.json'): Manifest | undefined {
    const path = join(folder, name);
    if (this.#disk.expectsWrites ? !this.#byPath.get(path) : !this.#byPath.has(path)) {
      const exists = this.#disk.kind(path) === 'file';
      this.#disk.inputs[exists ? 'read' : 'missing'].add(path);
      this.#byPath.set(path, exists ? this.#read(path, folder) : undefined);
    }
    return this.#byPath.get(path);
  }

  /** The `package.json` that governs a folder. As in Node, the search stops at `node_modules`. */
  nearest(folder: string): Manifest | undefined {
    if (!this.#nearestByFolder.has(folder)) {
      const parent = dirname(folder);
      const found =
        basename(folder) === 'node_modules'
          ? undefined
          : (this.in(folder) ?? (parent === folder ? undefined : this.nearest(parent)));
      this.#nearestByFolder.set(folder, found);
    }
    return this.#nearestByFolder.get(folder);
  }

  #read(path: string, folder: string): Manifest {
    const { plugin } = this.#disk;
    const fields = parseJson(this.#disk.text(path), path, plugin);
    if (!isObject(fields))
      throw errorsOf(plugin)('INVALID_JSON', 'A manifest must hold a JSON object.', { file: path });
    return { path, folder, fields };
  }
}

export function textField(manifest: Manifest | undefined, name: string): string | undefined {
  const value = manifest?.fields[name];
  return typeof value === 'string' && value !== '' ? value : undefined;
}
