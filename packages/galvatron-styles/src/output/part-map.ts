import { encode } from '@jridgewell/sourcemap-codec';
import { traceBack } from '../find/origins.js';
import type { Sheet } from '../sheet.js';
import type { Part } from './parts.js';

/** A place in the generated text, and where it came from. Every number counts from 0. */
export interface Segment {
  line: number;
  column: number;
  source: number;
  sourceLine: number;
  sourceColumn: number;
}

/** How many lines a text ends, and how long its last one is. */
export interface Extent {
  lines: number;
  columns: number;
}

/** One part's share of a map. Mappings are differences, so only its first segment depends on what comes before. */
export interface PartMap extends Extent {
  /** The sheet's sources that it names, by their numbers in the map that the sheet came with. */
  sources: number[];
  /** `source` counts from the part's first source. Absent if nothing in the part has a source. */
  ends?: { first: Segment; last: Segment };
  /** The mappings after the first segment. */
  rest: string;
}

interface CachedPartMap extends PartMap {
  /** The mappings that the sheet came with, and how many sources they had. */
  incoming: string;
  sourceCount: number;
  /** The number of each source in the whole map, less that of the first. */
  offsets: number[];
}

const maps = new WeakMap<Part, CachedPartMap>();
const UP_TO_SECOND_SEGMENT = /^;*[^,;]*/;

/** `numberOf` gives the number that one of the sheet's sources has in the whole map. */
export function mapOfPart(part: Part, sheet: Sheet, numberOf: (source: number) => number): PartMap {
  const incoming = sheet.sourceMap?.mappings ?? '';
  const sourceCount = sheet.sourceMap?.sources.length ?? 0;
  const known = maps.get(part);
  if (known?.incoming === incoming && known.sourceCount === sourceCount && isNumberedAlike(known, numberOf))
    return known;

  const segments = segmentsOf(part, sheet);
  const sources = [...new Set(segments.map(({ source }) => source))];
  const numbers = new Map(sources.map((source) => [source, numberOf(source)]));
  const [base = 0] = numbers.values();
  const lines: [number, number, number, number][][] = [];
  for (const segment of segments) {
    segment.source = (numbers.get(segment.source) ?? base) - base;
    while (lines.length <= segment.line) lines.push([]);
    lines.at(-1)?.push([segment.column, segment.source, segment.sourceLine, segment.sourceColumn]);
  }
  const [first, last] = [segments[0], segments.at(-1)];
  const map = {
    ...extentOf(part.text),
    sources,
    ends: first && last && { first, last },
    rest: encode(lines).replace(UP_TO_SECOND_SEGMENT, ''),
    incoming,
    sourceCount,
    offsets: [...numbers.values()].map((number) => number - base),
  };
  maps.set(part, map);
  return map;
}

function isNumberedAlike({ sources, offsets }: CachedPartMap, numberOf: (source: number) => number): boolean {
  const [first] = sources;
  const base = first === undefined ? 0 : numberOf(first);
  return sources.every((source, index) => numberOf(source) - base === offsets[index]);
}

function segmentsOf({ body: { marks }, text, shifts }: Part, sheet: Sheet): Segment[] {
  const segments: Segment[] = [];
  let line = 0;
  let lineStart = 0;
  let lineEnd = text.indexOf('\n');
  let passed = 0;
  for (let index = 0; index < marks.length; index += 3) {
    const inBody = marks[index] ?? 0;
    while ((shifts[passed]?.from ?? Infinity) <= inBody) passed++;
    const offset = inBody + (shifts[passed - 1]?.by ?? 0);
    for (; lineEnd !== -1 && lineEnd < offset; lineEnd = text.indexOf('\n', lineStart)) {
      line++;
      lineStart = lineEnd + 1;
    }
    const origin = traceBack(sheet, marks[index + 1] ?? 0, marks[index + 2] ?? 0);
    if (!origin) continue;
    const [source, sourceLine, sourceColumn] = origin;
    segments.push({ line, column: offset - lineStart, source, sourceLine, sourceColumn });
  }
  return segments;
}

export function extentOf(text: string): Extent {
  let lines = 0;
  let start = 0;
  for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', start)) {
    lines++;
    start = end + 1;
  }
  return { lines, columns: text.length - start };
}
