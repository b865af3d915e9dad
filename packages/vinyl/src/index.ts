import { fileConstructor } from './file.js';
import type * as types from './types.js';

/** A virtual file: a path, contents and whatever plugins add. */
const Vinyl: types.FileConstructor = fileConstructor;
type Vinyl = types.File;

export default Vinyl;
export type {
  BufferFile,
  CloneOptions,
  DirectoryFile,
  FileOptions,
  NullFile,
  StreamFile,
  SymbolicFile,
} from './types.js';
