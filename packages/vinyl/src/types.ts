import type { Stats } from 'node:fs';

export type Contents = Buffer | NodeJS.ReadableStream | null;

export interface FileOptions {
  /** Default: `process.cwd()`. */
  cwd?: string;
  /** Where `relative` starts. Default: `cwd`. */
  base?: string | null;
  /** Appended to `history`. */
  path?: string;
  /** Earlier paths, oldest first. Default: `[]`. */
  history?: readonly string[];
  /** Default: `null`. */
  stat?: Partial<Stats> | null;
  /** Default: `null`. */
  contents?: Contents;
  /** Any other option becomes a property of the file. */
  [custom: string]: unknown;
}

export interface CloneOptions {
  /** Copy custom properties at every depth. Default: `true` with no options, `false` in an options object. */
  deep?: boolean;
  /** Copy a buffer rather than share it. Default: `true`. */
  contents?: boolean;
}

export interface File {
  contents: Contents;
  cwd: string;
  /** Follows `cwd` until it is set to something else. */
  get base(): string;
  set base(base: string | null | undefined);
  /** The last entry of `history`. It is `null` on a file that never had a path. */
  path: string;
  readonly history: readonly string[];
  readonly relative: string;
  dirname: string;
  basename: string;
  stem: string;
  extname: string;
  /** Where a symbolic link points. */
  symlink: string | null;
  stat: Stats | null;
  [custom: string]: unknown;

  isBuffer(): this is BufferFile;
  isStream(): this is StreamFile;
  isNull(): this is NullFile;
  isDirectory(): this is DirectoryFile;
  isSymbolic(): this is SymbolicFile;
  /** A boolean stands for `{ deep }`. */
  clone(options?: CloneOptions | boolean): this;
  inspect(): string;
}

export interface BufferFile extends File {
  contents: Buffer;
}

export interface StreamFile extends File {
  contents: NodeJS.ReadableStream;
}

export interface NullFile extends File {
  contents: null;
}

export interface DirectoryFile extends NullFile {
  stat: Stats;
  isSymbolic(): this is never;
}

export interface SymbolicFile extends NullFile {
  stat: Stats;
  isDirectory(): this is never;
}

export interface FileConstructor {
  new (options?: FileOptions): File;
  readonly prototype: File;
  /** Recognises a file from any copy of vinyl, which `instanceof` cannot. */
  isVinyl(value: unknown): value is File;
  /** Whether the constructor and `clone()` copy a property of this name. Subclasses extend it. */
  isCustomProp(name: string): boolean;
}

/** The fields behind the accessors. Plugins read and write them, so nothing derived from them is cached. */
export interface FileFields extends File {
  history: string[];
  _contents: Contents;
  _cwd: string;
  _base?: string;
  _symlink: string | null;
  _isVinyl: true;
}
