import type { GalvatronError, SourceMap } from '@galvatron/core';
import type { TransformOptions } from 'oxc-transform';
import type { CompilerOptions } from './compiler-options.js';
import type { FindPackage } from './installed-package.js';

/** Code that compiles, and then may not do what it does with tsc. */
export interface Pitfall {
  offset: number;
  reason: string;
}

/** All that the result of compiling one file depends on. */
export interface CompileJob {
  path: string;
  /** As the user wrote it. */
  source: string;
  /** What the compiler is given. Its code is at the same lines and columns as in `source`. */
  input: string;
  /** The same with constants and types written out, if that changed it. The map leads to `source`. */
  spelledOut?: { input: string; map: () => SourceMap };
  /** What was found while the other files were read. */
  pitfalls: Pitfall[];
  tsconfig: CompilerOptions;
  options: TransformOptions & { lang: 'jsx' | 'ts' | 'tsx' };
  findPackage: FindPackage;
}

export interface CodeAndMap {
  code: string;
  map: SourceMap | undefined;
}

export interface CompileResult extends CodeAndMap {
  warnings: GalvatronError[];
}
