import type { GalvatronError, SourceMap, VinylFile } from '@galvatron/core';
import { library } from '#libs/lazy';
import { copyData, isSameData } from '#libs/memory';
import { offsetAt, type Compilation } from '#libs/stream';
import type { Buffered } from '#libs/text';

/** All of a file that a reusable transform may read or change. */
export interface FileState {
  base: string;
  path: string;
  contents: Buffer;
  sourceMap: SourceMap | undefined;
}

/** Something that a transform asked of its context, and the answer. */
export type ContextCall =
  | { asked: ['compilerOptions']; answer: unknown }
  | { asked: ['resolve', specifier: string, importer: string]; answer: string | undefined }
  | { asked: ['readFile', path: string]; answer: string | undefined };

/** What one call of a transform did through its context. */
export interface TransformCalls {
  contextCalls: ContextCall[];
  addedFiles: [path: string, contents: Buffer][];
  warnings: GalvatronError[];
  makeMap?: () => SourceMap | undefined;
}

export interface TransformResult extends TransformCalls {
  cacheKey: string | undefined;
  input: FileState;
  output: FileState;
  /** What the output decodes to, if it is a script in UTF-8. */
  text?: string;
}

/** The state as it is now. It shares the buffer and the map with the file. */
export function stateOf({ base, path, contents, sourceMap }: Buffered): FileState {
  return { base, path, contents, sourceMap };
}

export function copyState({ base, path, contents, sourceMap }: FileState): FileState {
  return { base, path, contents: Buffer.from(contents), sourceMap: copyData(sourceMap) };
}

export function hasState(file: Buffered, { base, path, contents, sourceMap }: FileState): boolean {
  const hasContents = file.contents === contents || contents.equals(file.contents);
  return file.path === path && file.base === base && hasContents && isSameData(file.sourceMap, sourceMap);
}

/** Gives the file a copy of the state. */
export function applyState(file: VinylFile, { base, path, contents, sourceMap }: FileState): void {
  if (file.base !== base) file.base = base;
  if (file.path !== path) file.path = path;
  file.contents = Buffer.from(contents);
  if (sourceMap) file.sourceMap = copyData(sourceMap);
  else if (file.sourceMap) delete file.sourceMap;
}

export function compilationFrom(
  path: string,
  { input, output, makeMap }: TransformResult,
): Compilation | undefined {
  if (!makeMap) return undefined;
  return {
    path,
    source: () => String(input.contents),
    code: () => String(output.contents),
    offsetInSource(line, column) {
      const { TraceMap, traceSegment } = library('@jridgewell/trace-mapping');
      const map = new TraceMap({ version: 3, sources: [], names: [], mappings: makeMap()?.mappings ?? '' });
      const [, , ownLine, ownColumn = 0] = traceSegment(map, line - 1, column - 1) ?? [];
      return ownLine === undefined ? undefined : offsetAt(String(input.contents), ownLine + 1, ownColumn + 1);
    },
  };
}
