/*
 * Runs the `transform` option on one file. A transform with a `cacheKey` promises that its result depends only on that
 * key, on the file, and on what it asks of its context. So its last result is reused if all three are the same.
 */
import { GalvatronError, isVinyl, type Transform, type VinylFile } from '@galvatron/core';
import { messageOf } from '#libs/errors';
import { decodeText, hasScriptExtension } from '@galvatron/core/scan';
import { isObject } from '#libs/options';
import { isBuffered } from '#libs/text';
import type { TraceContext } from '../context.js';
import { traceError } from '../errors.js';
import type { Module } from '../module.js';
import type { Pausable } from '../pausable.js';
import { hasSameAnswer, transformContext } from './transform-context.js';
import {
  applyState,
  compilationFrom,
  copyState,
  hasState,
  stateOf,
  type TransformCalls,
  type TransformResult,
} from './transform-result.js';

export function* runTransforms(module: Module, context: TraceContext, hasJsx: () => boolean): Pausable<void> {
  const { transforms } = context.settings;
  try {
    for (let place = 0; place < transforms.length; place++) {
      const transform = transforms[place];
      if (!transform) continue;
      const key = `${place} ${module.use} ${context.wantsMaps} ${context.settings.hot}`;
      const known = context.memory.result(module.path, key);
      if (known && isCurrent(known, transform, module, context)) replay(known, module, context);
      else yield* run(transform, key, module, context, hasJsx);
    }
    module.transformedPath = module.file.path;
  } catch (cause) {
    if (cause instanceof GalvatronError) throw cause;
    throw traceError('TRANSFORM_FAILED', `\`transform\` failed: ${messageOf(cause)}`, {
      file: module.path,
      cause,
    });
  }
}

function isCurrent(
  known: TransformResult,
  { cacheKey }: Transform,
  module: Module,
  context: TraceContext,
): boolean {
  return (
    known.cacheKey === cacheKey &&
    hasState(module.file, known.input) &&
    known.contextCalls.every((call) => hasSameAnswer(call, module, context))
  );
}

function replay(result: TransformResult, module: Module, context: TraceContext): void {
  applyState(module.file, result.output);
  noteText(result, module);
  result.addedFiles.forEach(([path, contents]) => context.disk.addFile(path, contents));
  result.warnings.forEach((warning) => context.warn(warning));
  noteCalls(result, module);
  noteCompilation(result, module, context);
}

function* run(
  transform: Transform,
  key: string,
  module: Module,
  context: TraceContext,
  hasJsx: () => boolean,
): Pausable<void> {
  const { file } = module;
  const { cacheKey } = transform;
  const input = stateOf(file);
  const propertyCount = countProperties(file);
  const calls: TransformCalls = { contextCalls: [], addedFiles: [], warnings: [] };

  const returned = transform(file, transformContext(module, context, calls, hasJsx));
  accept(
    module,
    isObject(returned) && typeof returned.then === 'function' ? yield Promise.resolve(returned) : returned,
  );
  noteCalls(calls, module);

  // Only the file's state is remembered, so anything else that the transform did could not be repeated.
  const isRepeatable =
    cacheKey !== undefined && module.file === file && countProperties(file) === propertyCount;
  if (!isRepeatable) module.mustTransformAgain = true;
  if (cacheKey === undefined) module.decoded = undefined;
  const isKept = isRepeatable && context.memory.isKept && !hasState(file, input);
  if (!isKept && !calls.makeMap) return;

  const result: TransformResult = {
    ...calls,
    cacheKey,
    input: copyState(input),
    output: copyState(stateOf(module.file)),
  };
  if (isKept) {
    const decoded = hasScriptExtension(file.path) ? decodeText(result.output.contents) : undefined;
    if (decoded?.encoding === 'utf8') result.text = decoded.text;
    noteText(result, module);
    context.memory.keepResult(module.path, key, result);
  }
  noteCompilation(result, module, context);
}

function accept(module: Module, result: unknown): void {
  const file: VinylFile = isVinyl(result) ? result : module.file;
  if (typeof result === 'string' || Buffer.isBuffer(result)) file.contents = Buffer.from(result);
  else if (result != null && result !== file)
    throw new TypeError('It must return a file, a buffer, a string or nothing.');
  if (!isBuffered(file)) throw new TypeError('It must leave the contents as a buffer.');
  module.file = file;
}

function countProperties(file: object): number {
  return Object.keys(file).length - Number(Object.hasOwn(file, 'sourceMap'));
}

/** The scan is found by this very string, so no replay decodes or compares it. */
function noteText({ text }: TransformResult, module: Module): void {
  if (text === undefined) return;
  module.text = text;
  module.decoded = module.file.contents;
}

function noteCalls({ contextCalls, addedFiles }: TransformCalls, module: Module): void {
  if (contextCalls.length > 0)
    module.contextCalls = module.contextCalls?.concat(contextCalls) ?? contextCalls;
  if (addedFiles.length > 0) module.addsFiles = true;
}

function noteCompilation(result: TransformResult, { path }: Module, { compilations }: TraceContext): void {
  const compilation = compilationFrom(path, result);
  if (compilation) compilations.set(path, compilation);
}
