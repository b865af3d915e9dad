import type { Transform } from '@galvatron/core';
import { compileFile } from './compile-file.js';
import { helperImports } from './helpers.js';
import { checkOptions, type CompileOptions } from './options.js';

export type { CompileOptions };

/** A `transform` for trace that compiles TypeScript, JSX and decorators, and leaves all else as it is. */
export function compile(options: CompileOptions = {}): Transform {
  checkOptions(options);
  const transform: Transform = (file, context) => compileFile(file, context, options);
  transform.cacheKey = `galvatron-compile ${JSON.stringify(options)}`;
  transform.imports = helperImports();
  return transform;
}

export default compile;
