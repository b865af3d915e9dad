/** A version 3 source map, as gulp plugins keep it in `file.sourceMap`. */
export interface SourceMap {
  version: number;
  file?: string;
  sourceRoot?: string;
  sources: string[];
  sourcesContent?: (string | null)[];
  names: string[];
  mappings: string;
  /** The indexes in `sources` of files that a debugger should step over. */
  ignoreList?: number[];
}

/** What every release of vinyl, and so every file in a gulp stream, has in common. */
export interface VinylFile {
  cwd: string;
  base: string;
  path: string;
  readonly relative: string;
  readonly history: readonly string[];
  contents: Buffer | NodeJS.ReadableStream | null;
  sourceMap?: SourceMap;
  isBuffer(): boolean;
  isStream(): boolean;
  isNull(): boolean;
  clone(options?: boolean | { contents?: boolean; deep?: boolean }): this;
}

/**
 * Recognises a file by its brand, because one build may hold several copies of the class.
 * The vinyl of gulp 3 predates the brand and is known by its methods.
 */
export function isVinyl(value: unknown): value is VinylFile {
  if (typeof value !== 'object' || value === null) return false;
  if ('_isVinyl' in value && value._isVinyl === true) return true;
  return (
    'isBuffer' in value &&
    typeof value.isBuffer === 'function' &&
    'clone' in value &&
    typeof value.clone === 'function'
  );
}
