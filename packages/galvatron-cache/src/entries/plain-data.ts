import { parse, relative, resolve, sep } from 'node:path';
import { types } from 'node:util';
import { toPosix, withSeparator } from '#libs/paths';

/** Deeper than any real data, so reaching it means a cycle. */
const MAX_DEPTH = 200;
const NOT_PLAIN = Symbol('not plain data');

/**
 * Writes values as JSON that is the same in every checkout. What JSON lacks, and every absolute path,
 * becomes an object with one key that starts with `$`. A real key that starts with `$` gains another.
 */
export class PlainData {
  readonly cwd: string;
  readonly #prefix: string;
  /** Strings such as `/api` are no paths of ours. One that shares its first folder with the checkout is. */
  readonly #topFolder: string;

  constructor(cwd: string) {
    const { root } = parse(cwd);
    this.cwd = cwd;
    this.#prefix = withSeparator(cwd);
    this.#topFolder = root + cwd.slice(root.length).split(sep, 1).join('');
  }

  /** Undefined for a value that could not be restored, such as a function or an instance of a class. */
  encode(value: unknown): string | undefined {
    try {
      return this.#encode(value, 0);
    } catch (error) {
      if (error === NOT_PLAIN) return undefined;
      throw error;
    }
  }

  decode(json: string): unknown {
    return this.#revive(JSON.parse(json));
  }

  #encode(value: unknown, depth: number): string {
    if (typeof value === 'string') {
      const path = value.startsWith(this.#topFolder) ? this.#toPortable(value) : undefined;
      return path === undefined ? JSON.stringify(value) : `{"$path":${JSON.stringify(path)}}`;
    }
    if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return String(value);
    if (value === undefined) return '{"$undefined":true}';
    if (typeof value !== 'object' || depth > MAX_DEPTH) throw NOT_PLAIN;

    let json = '';
    if (Array.isArray(value)) {
      for (const item of value) json += `${json && ','}${this.#encode(item, depth + 1)}`;
      return `[${json}]`;
    }
    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype !== null && Object.getPrototypeOf(prototype) !== null)
      return this.#encodeInstance(value, depth);
    for (const key of Object.keys(value)) {
      const item = this.#encode(Reflect.get(value, key), depth + 1);
      json += `${json && ','}${JSON.stringify(key.startsWith('$') ? `$${key}` : key)}:${item}`;
    }
    return `{${json}}`;
  }

  #encodeInstance(value: object, depth: number): string {
    if (Buffer.isBuffer(value)) return `{"$bytes":"${value.toString('base64')}"}`;
    if (types.isDate(value)) return `{"$date":${this.#encode(value.getTime(), depth)}}`;
    if (types.isRegExp(value)) return `{"$regexp":${JSON.stringify([value.source, value.flags])}}`;
    throw NOT_PLAIN;
  }

  #revive(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => this.#revive(item));
    if ('$path' in value) return this.#fromPortable(value.$path as string);
    if ('$undefined' in value) return undefined;
    if ('$bytes' in value) return Buffer.from(value.$bytes as string, 'base64');
    if ('$date' in value) return new Date(value.$date as number);
    if ('$regexp' in value) return new RegExp(...(value.$regexp as [string, string]));
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key.replace(/^\$/, ''), this.#revive(item)]),
    );
  }

  /** Gives up on a string that would not come back exactly as it is. */
  #toPortable(text: string): string | undefined {
    const inside = text.startsWith(this.#prefix);
    if (!inside && text.length > this.#topFolder.length && text[this.#topFolder.length] !== sep)
      return undefined;
    const path = toPosix(inside ? text.slice(this.#prefix.length) : relative(this.cwd, text));
    return this.#fromPortable(path) === text ? path : undefined;
  }

  #fromPortable(path: string): string {
    if (path === '' || path.startsWith('..')) return resolve(this.cwd, path);
    return this.#prefix + (sep === '/' ? path : path.replaceAll('/', sep));
  }
}
