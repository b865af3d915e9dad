import type { Readable } from 'node:stream';
import { isObject } from '#libs/options';
import type { PluginStream } from '../types.js';

/** Those of gulp-typescript and gulp-filter. A plugin that has not been made yet cannot be asked for its own. */
const USUAL_NAMES = ['js', 'dts', 'restore'];

/** The properties in which a plugin offers further streams. */
export function secondOutputNames(plugin: PluginStream | (() => PluginStream)): string[] {
  if (typeof plugin === 'function') return USUAL_NAMES;
  return Object.keys(plugin).filter((name) => {
    const value: unknown = name.startsWith('_') ? undefined : Reflect.get(plugin, name);
    return value !== plugin && isReadable(value);
  });
}

/** streamx pipes with no listener, and notes where to in its state. */
type AnyReadable = Readable & { _readableState?: { pipeTo?: unknown } };

function isReadable(value: unknown): value is AnyReadable {
  return isObject(value) && typeof value.pipe === 'function' && typeof value.listenerCount === 'function';
}

/**
 * A plugin's further streams, such as gulp-typescript's `.js`. They get nothing for a hit, which does no harm
 * only while nobody reads them.
 */
export class SecondOutputs {
  readonly #plugin: PluginStream;
  readonly #names: string[];
  #taken: string | undefined;

  constructor(plugin: PluginStream) {
    this.#plugin = plugin;
    this.#names = secondOutputNames(plugin);
  }

  /** Hands one to the gulpfile, which may begin to read it at any time. */
  take(name: string): unknown {
    if (this.#names.includes(name)) this.#taken ??= name;
    return Reflect.get(this.#plugin, name);
  }

  /** The name of one that the build reads, or has read. */
  inUse(): string | undefined {
    this.#taken ??= this.#names.find((name) => isRead(Reflect.get(this.#plugin, name)));
    return this.#taken;
  }
}

function isRead(stream: unknown): boolean {
  if (!isReadable(stream)) return false;
  return (
    stream.listenerCount('data') + stream.listenerCount('readable') > 0 ||
    Boolean(stream._readableState?.pipeTo)
  );
}
