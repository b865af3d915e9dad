import type { File, FileConstructor } from './types.js';

const builtIn = new Set([
  ...['contents', 'cwd', 'base', 'path', 'history', 'stat'],
  ...['_contents', '_cwd', '_base', '_symlink'],
]);

export function isCustomProp(name: string): boolean {
  return !builtIn.has(name);
}

/** The file's class, even when a custom property is named `constructor`. */
export function classOf(file: File): FileConstructor {
  const { constructor } = typeof file.constructor === 'function' ? file : Object.getPrototypeOf(file);
  return constructor;
}

/** Gives `file` each property of `source` that its class counts as custom, through `copy` if there is one. */
export function copyCustomProperties(
  source: Record<string, unknown>,
  file: File,
  copy?: (value: unknown) => unknown,
): void {
  const Class = classOf(file);
  for (const name of Object.keys(source)) {
    // A subclass made with util.inherits has no statics.
    if (!(Class.isCustomProp ? Class.isCustomProp(name) : isCustomProp(name))) continue;
    const value = copy ? copy(source[name]) : source[name];
    if (name === '__proto__') defineField(file, name, value);
    else file[name] = value;
  }
}

/** Assignment that no inherited setter or read-only property can intercept. */
export function defineField(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}
