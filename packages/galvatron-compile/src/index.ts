import type { Transform } from '@galvatron/core';
import { compileFile } from './compile-file.js';
import { compileError } from './errors.js';
import { helperImports } from './decorator-runtime.js';
import { checkOptions, type CompileOptions } from './options.js';

export type { CompileOptions };

/** A `transform` for trace that compiles TypeScript, JSX and decorators, and leaves all else as it is. */
export function compile(options: CompileOptions = {}): Transform {
  checkOptions(options);
  const transform: Transform = (file, context) => compileFile(file, context, options);
  transform.cacheKey = `galvatron-compile ${JSON.stringify(options)}`;
  transform.imports = helperImports();
  // `.pipe()` begins by listening to its destination. Hidden, so that nothing takes the function for a stream.
  return Object.defineProperty(transform, 'on', { value: refusePiping });
}

function refusePiping(): never {
  throw compileError(
    'INVALID_OPTION',
    'compile() is not a stream, so it cannot be piped to. Pass it to trace: .pipe(trace({ transform: compile() })).',
  );
}

export default compile;
