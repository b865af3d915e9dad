import { resolve } from 'node:path';
import { isVinyl, type VinylFile } from '@galvatron/core';
import { isWithin } from '#libs/paths';
import type { PlainData } from './plain-data.js';
import { encodeProperties, isSettable, propertyNames } from './properties.js';

/** All that a plugin made of one file. Empty when it dropped the file. */
export type Entry = Output[];

export interface Output {
  /** The JSON of `{ base, history }`. */
  paths: string;
  contents: Buffer | null;
  /** `true` keeps the input's stat, and a number does so with this mode. */
  stat: boolean | number;
  /** The JSON of the properties that the plugin set. */
  set: [name: string, json: string][];
  /** The input's properties that it left alone. A hit keeps the values that it finds. */
  kept: string[];
}

/** The input as it was before the plugin had it. */
export interface Input {
  data: PlainData;
  base: string;
  mode: number | undefined;
  properties: Map<string, string>;
  prototype: object;
}

interface FilePaths {
  base: string;
  history: string[];
}

type File = VinylFile & { stat?: { mode?: number } | null; symlink?: string | null };

export const modeOf = (file: File): number | undefined => file.stat?.mode;

/** Undefined for an output that could not be restored faithfully, or that no store may be trusted with. */
export function capture(file: File, input: Input): Output | undefined {
  if (!isVinyl(file) || file.isStream() || file.symlink) return undefined;
  const properties = encodeProperties(file, input.data);
  const paths = input.data.encode({ base: file.base, history: file.history });
  if (!properties || !paths) return undefined;

  const mode = modeOf(file);
  const output: Output = {
    paths,
    contents: Buffer.isBuffer(file.contents) ? ownCopy(file.contents) : null,
    stat: mode === input.mode || (mode ?? Boolean(file.stat)),
    set: [...properties].filter(([name, json]) => input.properties.get(name) !== json),
    kept: [...properties.keys()].filter((name) => input.properties.get(name) === properties.get(name)),
  };
  return isSafe(output, input) ? output : undefined;
}

/** Whether the output is an ordinary file below its base, with that base inside the input's own folders. */
export function isSafe({ paths, stat, set }: Output, { data, base: inputBase, prototype }: Input): boolean {
  const { base, history } = decodePaths(paths, data);
  if (!Array.isArray(history) || history.length === 0) return false;
  if (![base, ...history].every((path) => typeof path === 'string' && path !== '')) return false;
  const folder = resolve(base);
  const path = resolve(history.at(-1) ?? '');
  return (
    path !== folder &&
    isWithin(folder, path) &&
    (isWithin(data.cwd, folder) || isWithin(resolve(inputBase), folder)) &&
    (typeof stat === 'boolean' || (stat & 0o100777) === stat) &&
    set.every(([name]) => isSettable(name, prototype))
  );
}

/** Turns the input into the entry's outputs. It becomes the last of them itself, as in most plugins. */
export function restore(entry: Entry, input: VinylFile, data: PlainData): VinylFile[] {
  return entry.map((output, index) => {
    const file: File = index === entry.length - 1 ? input : input.clone({ contents: false });
    const { base, history } = decodePaths(output.paths, data);
    if (file.base !== base) file.base = base;
    Object.assign(file, { history, contents: output.contents && Buffer.from(output.contents) });

    if (output.stat === false) file.stat = null;
    else if (output.stat !== true) file.stat = Object.assign(file.stat ?? {}, { mode: output.stat });

    for (const name of propertyNames(file))
      if (!output.kept.includes(name)) Reflect.deleteProperty(file, name);
    for (const [name, json] of output.set) Reflect.set(file, name, data.decode(json));
    return file;
  });
}

export function sizeOf(entry: Entry): number {
  let size = 0;
  for (const { paths, contents, set } of entry) {
    size += paths.length + (contents?.length ?? 0);
    for (const [, json] of set) size += json.length;
  }
  return size;
}

/** A small copy from Node's shared pool would keep the whole of its slab alive. */
function ownCopy(contents: Buffer): Buffer {
  const copy = Buffer.allocUnsafeSlow(contents.length);
  contents.copy(copy);
  return copy;
}

export function pathOf({ paths }: Output, data: PlainData): string {
  return resolve(decodePaths(paths, data).history.at(-1) ?? '');
}

/** An entry from a store may hold anything here, until `isSafe` has passed it. */
function decodePaths(json: string, data: PlainData): FilePaths {
  return data.decode(json) as FilePaths;
}
