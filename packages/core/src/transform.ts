import type { GalvatronError } from './error.js';
import type { SourceMap, VinylFile } from './vinyl-file.js';

/** Runs on each file before trace scans it. It edits the file, or returns another file or new contents. */
export interface Transform {
  (file: VinylFile, context: TransformContext): Transformed | Promise<Transformed>;
  /**
   * Lets a rebuild reuse the results. It promises that a result depends only on this key, on the file's path,
   * contents and source map, and on what the transform asks of its context. The transform must not write to disk,
   * or edit a buffer or a map in place.
   */
  cacheKey?: string;
  /** More entries for trace's `map`, for the helpers that the transform's output imports. */
  imports?: Record<string, string>;
}

export type Transformed = VinylFile | Buffer | string | undefined | void;

/** What trace knows of the project that a compiler needs, so that the two never disagree. */
export interface TransformContext {
  /** Whether the file is wanted for its text, as with `?raw`, and so should not be compiled. */
  asText: boolean;
  /** Whether the build makes source maps. */
  sourceMaps: boolean;
  /** Whether trace has `hot: true`, and so the script may be replaced in a running page. */
  hot: boolean;
  /** The same object for all the files of one trace, as a key for a `WeakMap`. */
  build: object;
  /** Whether the file is a script that holds JSX. Working it out costs a scan, which trace then reuses. */
  hasJsx(): boolean;
  /** The `compilerOptions` of the config that governs the file, with all that it extends. */
  compilerOptions(): Record<string, unknown> | undefined;
  /**
   * The file that an `import` of the specifier leads to, from this file or from `importer`. Where there are only
   * types, that is their `.d.ts` file. Undefined if it is no file.
   */
  resolve(specifier: string, importer?: string): string | undefined;
  /** The text of another file, or undefined if there is none. The file becomes one of the trace's inputs. */
  readFile(path: string): string | undefined;
  /** Adds a file that exists only in the stream, and that the script can then import. */
  addFile(path: string, contents: string | Buffer): void;
  /** Gives a way to make the map of this edit. It is called only to point an error at the text before the edit. */
  mapOnDemand(makeMap: () => SourceMap | undefined): void;
  /** Reports a warning in the way that trace reports its own. */
  warn(warning: GalvatronError): void;
}
