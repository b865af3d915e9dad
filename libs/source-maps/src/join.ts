import type { SourceMap, VinylFile } from '#contracts';
import { joinIgnoreLists, withIgnoreList } from './ignore-list.js';
import { encodeSegment, knownEnds, MappingsReader, readSegment, type MappingsEnd } from './mappings.js';

const LINE_ENDS = [0x0a, '\u2028', '\u2029'];

/** What joining needs to know of one file's map. */
export interface MeasuredMap {
  /** With a line for each line of the file. */
  mappings: string;
  /** The source, line, column and name that its last segment comes to. */
  end: MappingsEnd['fields'];
  sourceCount: number;
  nameCount: number;
}

/** The map of files that are joined with nothing between them. Each must end its last line. */
export function joinMaps(files: VinylFile[], name: string): SourceMap {
  const maps = files.flatMap(({ sourceMap }) => sourceMap ?? []);
  const joined = {
    version: 3,
    file: name,
    sources: maps.flatMap(({ sources }) => sources),
    sourcesContent: maps.flatMap((map) => map.sources.map((_, index) => map.sourcesContent?.[index] ?? null)),
    names: maps.flatMap(({ names }) => names),
    mappings: joinMappings(files.map(measureMap)).join(''),
  };
  return withIgnoreList(joined, joinIgnoreLists(maps));
}

export function measureMap({
  sourceMap: map,
  contents,
}: Pick<VinylFile, 'sourceMap' | 'contents'>): MeasuredMap {
  const lineCount = Buffer.isBuffer(contents) ? countLines(contents) : 0;
  if (!map) return { mappings: ';'.repeat(lineCount), end: [0, 0, 0, 0], sourceCount: 0, nameCount: 0 };
  const known = knownEnds.get(map);
  const isKnown = known?.mappings === map.mappings;
  const mappings = isKnown ? map.mappings : firstLines(map.mappings, lineCount);
  const end = isKnown ? known : findEnd(mappings);
  return {
    mappings: mappings + ';'.repeat(lineCount - end.lines),
    end: end.fields,
    sourceCount: map.sources.length,
    nameCount: map.names.length,
  };
}

/**
 * Gives the joined mappings in pieces. Mappings are differences, so only the first source and the first name of each
 * file need new numbers, and the rest is copied.
 */
export function joinMappings(maps: MeasuredMap[]): string[] {
  const pieces: string[] = [];
  let last: MappingsEnd['fields'] = [0, 0, 0, 0];
  let sources = 0;
  let names = 0;

  for (const { mappings, end, sourceCount, nameCount } of maps) {
    const shifts = [sources - last[0], -last[1], -last[2], names - last[3]];
    const { head, rest, hasSource, hasName } = shiftFirst(mappings, shifts, nameCount > 0);
    pieces.push(head, rest);
    const [source, line, column, name] = end;
    if (hasSource) last = [sources + source, line, column, hasName ? names + name : last[3]];
    sources += sourceCount;
    names += nameCount;
  }
  return pieces;
}

/** As an engine counts them. No lone CR is left in a file that has a map. */
function countLines(contents: Buffer): number {
  let count = 0;
  for (const end of LINE_ENDS) {
    for (let at = contents.indexOf(end); at !== -1; at = contents.indexOf(end, at + 1)) count++;
  }
  return count;
}

function firstLines(mappings: string, count: number): string {
  return mappings.split(';', count).join(';');
}

function findEnd(mappings: string): MappingsEnd {
  const reader = new MappingsReader(mappings);
  while (reader.nextLine !== Infinity) reader.read();
  const [, source = 0, line = 0, column = 0, name = 0] = reader.fields;
  return { lines: mappings.split(';').length - 1, fields: [source, line, column, name] };
}

/** Adds `shifts` to the first source, line and column in the mappings, and to the first name. */
function shiftFirst(
  mappings: string,
  shifts: number[],
  mayHaveName: boolean,
): { head: string; rest: string; hasSource: boolean; hasName: boolean } {
  const fields: number[] = [];
  let head = '';
  let copied = 0;
  // How many fields of a segment have been dealt with. The first, the column, starts again on each line.
  let shifted = 1;
  for (let at = 0; at < mappings.length && shifted < (mayHaveName ? 5 : 4); at++) {
    const start = at;
    at = readSegment(mappings, start, fields);
    if (fields.length <= shifted) continue;
    for (; shifted < fields.length; shifted++)
      fields[shifted] = (fields[shifted] ?? 0) + (shifts[shifted - 1] ?? 0);
    head += mappings.slice(copied, start) + encodeSegment(fields);
    copied = at;
  }
  return { head, rest: mappings.slice(copied), hasSource: shifted > 1, hasName: shifted > 4 };
}
