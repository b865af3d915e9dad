import type { SourceMap, VinylFile } from '../vinyl-file.js';
import { encodeSegment, knownEnds, readSegment, SEMICOLON, type MappingsEnd } from './mappings.js';

const LINE_ENDS = [0x0a, '\u2028', '\u2029'];

/**
 * The map of files that are joined with nothing between them. Each must end its last line. Mappings are differences,
 * so only the first source and the first name of each file need new numbers, and the rest is copied.
 */
export function joinMaps(files: VinylFile[], name: string): SourceMap {
  const joined = { sources: [] as string[], sourcesContent: [] as (string | null)[], names: [] as string[] };
  const pieces: string[] = [];
  let last: MappingsEnd['fields'] = [0, 0, 0, 0];

  for (const { sourceMap: map, contents } of files) {
    const lineCount = countLines(contents as Buffer);
    if (!map) {
      pieces.push(';'.repeat(lineCount));
      continue;
    }
    const known = knownEnds.get(map);
    const isKnown = known?.mappings === map.mappings;
    const mappings = isKnown ? map.mappings : firstLines(map.mappings, lineCount);
    const end = isKnown ? known : findEnd(mappings);

    const shifts = [joined.sources.length - last[0], -last[1], -last[2], joined.names.length - last[3]];
    const { text, hasSource, hasName } = shiftFirst(mappings, shifts, map.names.length > 0);
    pieces.push(text, ';'.repeat(lineCount - end.lines));
    const [source, line, column, lastName] = end.fields;
    const nameIndex = hasName ? joined.names.length + lastName : last[3];
    if (hasSource) last = [joined.sources.length + source, line, column, nameIndex];

    map.sources.forEach((path, index) => {
      joined.sources.push(path);
      joined.sourcesContent.push(map.sourcesContent?.[index] ?? null);
    });
    map.names.forEach((own) => joined.names.push(own));
  }
  return { version: 3, file: name, ...joined, mappings: pieces.join('') };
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
  const end: MappingsEnd = { lines: 0, fields: [0, 0, 0, 0] };
  const fields: number[] = [];
  for (let at = 0; at < mappings.length; at++) {
    at = readSegment(mappings, at, fields);
    for (let index = 1; index < fields.length; index++)
      (end.fields[index - 1] as number) += fields[index] as number;
    if (mappings.charCodeAt(at) === SEMICOLON) end.lines++;
  }
  return end;
}

/** Adds `shifts` to the first source, line and column in the mappings, and to the first name. */
function shiftFirst(
  mappings: string,
  shifts: number[],
  mayHaveName: boolean,
): { text: string; hasSource: boolean; hasName: boolean } {
  const fields: number[] = [];
  let text = '';
  let copied = 0;
  // How many fields of a segment have been dealt with. The first, the column, starts again on each line.
  let shifted = 1;
  for (let at = 0; at < mappings.length && shifted < (mayHaveName ? 5 : 4); at++) {
    const start = at;
    at = readSegment(mappings, start, fields);
    if (fields.length <= shifted) continue;
    for (; shifted < fields.length; shifted++) (fields[shifted] as number) += shifts[shifted - 1] as number;
    text += mappings.slice(copied, start) + encodeSegment(fields);
    copied = at;
  }
  return { text: text + mappings.slice(copied), hasSource: shifted > 1, hasName: shifted > 4 };
}
