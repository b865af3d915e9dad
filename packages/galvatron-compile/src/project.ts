import type { CompilerOptions } from './compiler-options.js';
import type { ParsedFiles } from './parsed-files.js';
import type { ProjectFiles, TypeExports } from './type-exports.js';

/** What lies around the file that is being compiled. */
export interface Project {
  files: ProjectFiles;
  parsed: ParsedFiles;
  types: TypeExports;
  tsconfig: CompilerOptions;
}
