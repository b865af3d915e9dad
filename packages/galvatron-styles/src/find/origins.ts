import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import type { TraceMap } from '@jridgewell/trace-mapping';
import { library } from '#libs/lazy';
import type { Position } from '../errors.js';
import type { StreamFile } from '../file-kinds.js';
import type { Sheet } from '../sheets.js';
import { splitUrl } from '../syntax/urls.js';

/** A place in a file that the user wrote. */
export interface Origin extends Position {
  path: string;
  text: string | null;
}

const decoded = new WeakMap<Sheet, { map: TraceMap; paths: string[] }>();

/** A map with no mappings is gulp's way of saying that the file is still its own source. */
export function isMapped({ sourceMap }: Sheet): boolean {
  return Boolean(sourceMap?.mappings);
}

/** Follows a place in a sheet back through the source map that earlier plugins left. */
export function originOf(sheet: Sheet, at: Position): Origin | undefined {
  const { file, sourceMap, path, text } = sheet;
  if (!file || !sourceMap || !isMapped(sheet)) return { ...at, path, text };

  const { TraceMap, traceSegment } = library('@jridgewell/trace-mapping');
  const known = decoded.get(sheet) ?? {
    map: new TraceMap({ ...sourceMap, version: 3 }),
    paths: sourceMap.sources.map((source) => locate(source ?? '', file, sheet.path)),
  };
  decoded.set(sheet, known);
  const [, index = -1, line = 0, column = 0] = traceSegment(known.map, at.line - 1, at.column - 1) ?? [];
  const source = known.paths[index];
  if (source === undefined) return undefined;
  return {
    path: source,
    text: sourceMap.sourcesContent?.[index] ?? null,
    line: line + 1,
    column: column + 1,
  };
}

/** By gulp's rule a source is a path from the base. The two compilers that matter most do not always keep to it. */
function locate(source: string, { base }: StreamFile, sheetPath: string): string {
  const byRule = resolve(base, source);
  // gulp-less takes a path from the sheet's folder for one from the working directory.
  const fromLess = resolve(dirname(sheetPath), relative(process.cwd(), byRule));
  // gulp-sass leaves the escapes of a URL in a path, and takes the first slash off one that is outside the base.
  const { path } = splitUrl(source.replace(/^file:\/+/, ''));
  const guesses = [byRule, resolve(base, path), resolve('/', path)];
  return (
    (/\.less$/i.test(source) ? [fromLess, ...guesses] : [...guesses, fromLess]).find(existsSync) ?? byRule
  );
}
