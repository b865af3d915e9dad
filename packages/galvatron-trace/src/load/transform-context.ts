import { dirname, resolve } from 'node:path';
import type { TransformContext } from '@galvatron/core';
import { languageOf } from '@galvatron/core/scan';
import { isSameData } from '#libs/memory';
import type { TraceContext } from '../context.js';
import type { Module } from '../module.js';
import type { ContextCall, TransformCalls } from './transform-result.js';

/** The second argument of one call of a transform. What the transform does with it is written to `calls`. */
export function transformContext(
  module: Module,
  context: TraceContext,
  calls: TransformCalls,
  hasJsx: () => boolean,
): TransformContext {
  const { path, folder, use } = module;
  const note = <Call extends ContextCall>(call: Call): Call['answer'] => {
    calls.contextCalls.push(call);
    return call.answer;
  };
  return {
    asText: use === 'text',
    sourceMaps: context.wantsMaps,
    hot: context.settings.hot,
    build: context.memory,
    hasJsx,
    compilerOptions: () => note({ asked: ['compilerOptions'], answer: compilerOptions(module, context) }),
    resolve: (specifier, importer = path) =>
      note({
        asked: ['resolve', specifier, importer],
        answer: resolveImport(specifier, importer, module, context),
      }),
    readFile(name) {
      const absolute = resolve(folder, name);
      return note({ asked: ['readFile', absolute], answer: context.disk.textIfAny(absolute) });
    },
    addFile(name, contents) {
      if (typeof name !== 'string' || (typeof contents !== 'string' && !Buffer.isBuffer(contents)))
        throw new TypeError('addFile takes a path, and a string or a buffer.');
      const added: [string, Buffer] = [context.disk.realPath(resolve(folder, name)), Buffer.from(contents)];
      calls.addedFiles.push(added);
      context.disk.addFile(...added);
    },
    mapOnDemand(makeMap) {
      calls.makeMap = makeMap;
    },
    warn(warning) {
      calls.warnings.push(warning);
      context.warn(warning);
    },
  };
}

export function hasSameAnswer(
  { asked, answer }: ContextCall,
  module: Module,
  context: TraceContext,
): boolean {
  if (asked[0] === 'compilerOptions') return isSameData(compilerOptions(module, context), answer);
  if (asked[0] === 'readFile') return context.disk.textIfAny(asked[1]) === answer;
  return resolveImport(asked[1], asked[2], module, context) === answer;
}

function compilerOptions({ path }: Module, { tsconfigs }: TraceContext): Record<string, unknown> | undefined {
  return tsconfigs.forCompiling(path)?.options;
}

function resolveImport(
  specifier: string,
  importer: string,
  { baseUrl }: Module,
  { resolver, disk }: TraceContext,
): string | undefined {
  const typescript = languageOf(importer) !== 'js';
  const query = { importer, folder: dirname(importer), kind: 'import', typescript, baseUrl } as const;
  const code = resolver.resolve(specifier, query);
  const found = 'explain' in code ? resolver.resolve(specifier, { ...query, declarations: true }) : code;
  if (!('file' in found)) return undefined;
  // The caller may read it and then drop the import, and a watcher must still see it change.
  if (!disk.added(found.file)) disk.inputs.read.add(found.file);
  return found.file;
}
