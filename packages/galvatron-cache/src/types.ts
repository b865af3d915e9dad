import type { GalvatronError, VinylFile } from '@galvatron/core';

/** A gulp plugin's stream: one of Node's, of readable-stream's or streamx's, or an old-style one. */
export interface PluginStream {
  write(file: never): unknown;
  end(): unknown;
  on(event: never, listener: never): unknown;
  /**
   * `false` tells the cache to give this plugin every file. A function tells it for each file, and what the plugin
   * adds at the end must then come only from the files that it refused. Default: every file may be cached.
   */
  cacheable?: boolean | ((file: never) => boolean);
}

/** The part of Keyv that the cache uses. Keys and values are strings. */
export interface Store {
  get(key: string): unknown;
  set(key: string, value: string): unknown;
}

export interface CacheOptions {
  /** A folder in which to keep entries from one process to the next. Default: entries stay in memory. */
  dir?: string;
  /** Where to keep entries instead, such as a Keyv on Redis. Default: none. */
  store?: Store;
  /** How many bytes to keep: in memory for this name, or in `dir` as a whole. Default: 512 MiB. */
  maxSize?: number;
  /** How many milliseconds `store` may take to answer. Default: 3000. */
  timeout?: number;
  /** Plain data that the output depends on, such as the plugin's options. Default: none. */
  key?: unknown;
  /**
   * Globs of further config files that all output depends on. `false` also leaves out the usual ones.
   * Default: the configs of common tools, such as Babel, PostCSS and TypeScript, and package.json.
   */
  inputs?: string | readonly string[] | false;
  /**
   * Other files, folders and globs that the output depends on, or a function that lists them for one file.
   * `false` says that the plugin reads no other file, whatever its input seems to import. Default: none.
   */
  dependencies?:
    | string
    | readonly string[]
    | false
    | ((file: VinylFile) => readonly string[] | undefined | Promise<readonly string[] | undefined>);
  /** Runs the plugin on hits too, and fails when its output differs from the entry. Default: false. */
  verify?: boolean;
  /** Receives the cache's warnings. Default: the stream's `warning` event, or else stderr. */
  onWarning?: (warning: GalvatronError) => void;
}

/** What is held for one file. All paths are absolute. */
export interface HeldFile {
  outputs: string[];
  dependencies: string[];
  /** Roughly how many bytes the outputs take. */
  size: number;
}

export interface CacheStats {
  hits: number;
  misses: number;
}
