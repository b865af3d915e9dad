import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { SourceMap } from '@galvatron/core';
import type { TraceMap } from '@jridgewell/trace-mapping';
import type { Position } from '../errors.js';
import { library } from '../libraries.js';
import type { Sheet } from '../sheets.js';
import { splitUrl } from '../syntax/urls.js';

/** A place in a file that the user wrote. */
export interface Origin extends Position {
  path: string;
  /** As the source map gives it. */
  source?: string;
  text: string | null;
}

const decoded = new WeakMap<SourceMap, TraceMap>();

/** A map with no mappings is gulp's way of saying that the file is still its own source. */
function isMapped({ file }: Sheet): boolean {
  return Boolean(file?.sourceMap?.mappings);
}

/** Follows a place in a sheet back through the source map that earlier plugins left. */
export function originOf(sheet: Sheet, at: Position): Origin | undefined {
  const { file, path, text } = sheet;
  if (!file?.sourceMap || !isMapped(sheet)) return { ...at, path, text };

  const { TraceMap, traceSegment } = library('@jridgewell/trace-mapping');
  const map = decoded.get(file.sourceMap) ?? new TraceMap({ ...file.sourceMap, version: 3 });
  decoded.set(file.sourceMap, map);
  const [, index, line = 0, column = 0] = traceSegment(map, at.line - 1, at.column - 1) ?? [];
  const source = index === undefined ? undefined : map.sources[index];
  if (index === undefined || !source) return undefined;
  return {
    // gulp's plugins give sources as paths from the base, but Sass leaves some as URLs.
    path: source.startsWith('file:///') ? fileURLToPath(source) : resolve(file.base, source),
    source,
    text: map.sourcesContent?.[index] ?? null,
    line: line + 1,
    column: column + 1,
  };
}

/** The file that the source map names for a place. Every way to read its name is given, the likeliest first. */
export function mappedFiles(sheet: Sheet, at: Position): string[] {
  const { path, source } = originOf(sheet, at) ?? {};
  if (path === undefined || source === undefined) return [];
  // gulp-sass leaves the escapes of a URL in a path, and takes the first slash off one that is outside the base.
  return [path, resolve('/', source)].flatMap((each) => [each, splitUrl(each).path]);
}
