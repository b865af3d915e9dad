import type { VinylFile } from '@galvatron/core';
import type { PlainData } from './plain-data.js';

/** The fields that some release of vinyl keeps for itself. */
const BUILT_IN = new Set([
  ...['cwd', 'base', 'path', 'history', 'stat', 'contents', 'symlink'],
  ...['_cwd', '_base', '_contents', '_symlink', '_isVinyl'],
]);

export const propertyNames = (file: VinylFile): string[] =>
  Object.keys(file).filter((name) => !BUILT_IN.has(name));

/** False for a name such as `relative` or `__proto__`, through which a stored entry could move a file. */
export const isSettable = (name: string, prototype: object): boolean =>
  !BUILT_IN.has(name) && !(name in prototype);

/** What plugins have put on a file, such as `sourceMap` and `trace`. Undefined unless it is all plain data. */
export function encodeProperties(file: VinylFile, data: PlainData): Map<string, string> | undefined {
  const properties = new Map<string, string>();
  for (const name of propertyNames(file)) {
    const value: unknown = Reflect.get(file, name);
    // Some tools give their maps a class, but a source map is only ever its fields.
    const json = data.encode(name === 'sourceMap' && value instanceof Object ? { ...value } : value);
    if (json === undefined) return undefined;
    properties.set(name, json);
  }
  return properties;
}
