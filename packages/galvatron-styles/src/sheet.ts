import type { SourceMap } from '@galvatron/core';
import type { StreamFile } from './file-kinds.js';

export interface Sheet {
  /** The path that messages give. */
  path: string;
  /** Where it was read from. That is the Sass or Less file, if it began as one. */
  source: string;
  text: string;
  /** The map that it arrived with. */
  sourceMap?: SourceMap;
  /** Set when the sheet is in the stream, or has been through `transformImported`. */
  file?: StreamFile;
  /** The file that brought it into the build, whose base it shares. */
  owner: StreamFile;
  isModule: boolean;
}
