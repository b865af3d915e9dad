import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import type { TraceMap } from '@jridgewell/trace-mapping';
import { library } from '#libs/lazy';
import type { Position } from '../errors.js';
import type { StreamFile } from '../file-kinds.js';
import type { Sheet } from '../sheet.js';
import { splitUrl } from '#libs/urls';

const LESS_FILE = /\.less$/i;

const decoded = new WeakMap<Sheet, TraceMap>();
const located = new WeakMap<Sheet, string[]>();

/** A map with no mappings is gulp's way of saying that the file is still its own source. */
export function isMapped({ sourceMap }: Sheet): boolean {
  return Boolean(sourceMap?.mappings);
}

/** The absolute paths of the files that the user wrote, in the order of the map that earlier plugins left. */
export function sourcesOf(sheet: Sheet): string[] {
  const { file, sourceMap } = sheet;
  if (!file || !sourceMap?.mappings) return [sheet.path];
  const paths = located.get(sheet) ?? sourceMap.sources.map((source) => locate(source ?? '', file, sheet));
  located.set(sheet, paths);
  return paths;
}

export function sourceTextOf(sheet: Sheet, index: number): string | null {
  return isMapped(sheet) ? (sheet.sourceMap?.sourcesContent?.[index] ?? null) : sheet.text;
}

/** Follows a place in a sheet back through its map. All three numbers of the result count from 0. */
export function traceBack(
  sheet: Sheet,
  line: number,
  column: number,
): [source: number, line: number, column: number] | undefined {
  const { sourceMap } = sheet;
  if (!sourceMap?.mappings) return [0, line - 1, column - 1];
  const { TraceMap, traceSegment } = library('@jridgewell/trace-mapping');
  const map = decoded.get(sheet) ?? new TraceMap({ ...sourceMap, version: 3 });
  decoded.set(sheet, map);
  const [, source = -1, sourceLine = 0, sourceColumn = 0] = traceSegment(map, line - 1, column - 1) ?? [];
  return source >= 0 && source < sourceMap.sources.length ? [source, sourceLine, sourceColumn] : undefined;
}

/** The file that a place in a compiled sheet came from, if a map tells. */
export function originOf(sheet: Sheet, at: Position | undefined): string | undefined {
  const [source] = (at && isMapped(sheet) && traceBack(sheet, at.line, at.column)) || [];
  return source === undefined ? undefined : sourcesOf(sheet)[source];
}

/** By gulp's rule a source is a path from the base. The two compilers that matter most do not always keep to it. */
function locate(source: string, { base }: StreamFile, sheet: Sheet): string {
  const byRule = resolve(base, source);
  const isLess = LESS_FILE.test(source);
  if (byRule === sheet.source && !isLess) return byRule;
  // gulp-less takes a path from the sheet's folder for one from the working directory.
  const fromLess = resolve(dirname(sheet.path), relative(process.cwd(), byRule));
  // gulp-sass leaves the escapes of a URL in a path, and takes the first slash off one that is outside the base.
  const { path } = splitUrl(source.replace(/^file:\/+/, ''));
  const guesses = [byRule, resolve(base, path), resolve('/', path)];
  return (isLess ? [fromLess, ...guesses] : [...guesses, fromLess]).find(existsSync) ?? byRule;
}
