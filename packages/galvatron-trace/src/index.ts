import { checkOptions } from './options/check-options.js';
import { traceError } from './errors.js';
import { traceGlobs, type Tracer } from './glob-form/glob-form.js';
import type { TraceOptions } from './options/options.js';
import { traceStream, type TraceStream } from './stream-form.js';

export type { Import, TracedFile, TraceRecord, Transform, TransformContext } from '@galvatron/core';
export type { FilterSpec } from './glob-form/file-filter.js';
export type { Matcher, ShimOptions } from './options/options.js';
export type { Inputs } from '#libs/resolve';
export type { TraceOptions, Tracer, TraceStream };

/** A stream that takes entries, and emits them after everything that they import. */
export function trace(options?: TraceOptions): TraceStream;
/** Traces the files that match at once, and throws on failure. */
export function trace(globs: string | string[], options?: TraceOptions): Tracer;
export function trace(
  first: TraceOptions | string | string[] = {},
  options: TraceOptions = {},
): TraceStream | Tracer {
  if (typeof first !== 'string' && !Array.isArray(first)) {
    checkOptions(first);
    return traceStream(first);
  }
  const globs = [first].flat();
  if (!globs.every((glob) => typeof glob === 'string' && glob !== '')) {
    throw traceError(
      'INVALID_OPTION',
      `trace(globs) takes a glob or an array of them, but got ${JSON.stringify(first)}.`,
    );
  }
  checkOptions(options);
  return traceGlobs(globs, options);
}

export default trace;
