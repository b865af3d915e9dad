import { posixRelative, type SourceMap } from '@galvatron/core';
import { encode } from '@jridgewell/sourcemap-codec';
import { ignoredSources } from '#libs/source-maps';
import type { StreamFile } from '../file-kinds.js';
import { sourcesOf, sourceTextOf } from '../find/origins.js';
import type { Sheet } from '../sheet.js';
import { extentOf, mapOfPart, type Extent, type PartMap, type Segment } from './part-map.js';
import { absoluteBase } from './places.js';
import type { Section } from './parts.js';

/** The map from the text of these sections to the files that the user wrote. Its sources are paths from the base. */
export function mapSections(sections: Section[], file: StreamFile): SourceMap {
  const base = absoluteBase(file);
  const numbers = new Map<string, number>();
  const sources: string[] = [];
  const sourcesContent: (string | null)[] = [];
  const ignoreList: number[] = [];
  const numberOf = (sheet: Sheet, index: number): number => {
    const path = sourcesOf(sheet)[index] ?? sheet.path;
    const known = numbers.get(path);
    if (known !== undefined) return known;
    if (sheet.sourceMap && ignoredSources(sheet.sourceMap).includes(index)) ignoreList.push(sources.length);
    numbers.set(path, sources.length);
    sourcesContent.push(sourceTextOf(sheet, index));
    return sources.push(posixRelative(base, path)) - 1;
  };

  const joiner = new Joiner();
  for (const section of sections) {
    if (typeof section === 'string') joiner.pass(extentOf(section));
    else {
      const map = mapOfPart(section.part, section.sheet, (index) => numberOf(section.sheet, index));
      joiner.add(map, map.ends ? numberOf(section.sheet, map.sources[0] ?? 0) : 0);
    }
  }
  const { mappings } = joiner;
  return {
    version: 3,
    sources,
    sourcesContent,
    names: [],
    mappings,
    ...(ignoreList.length > 0 && { ignoreList }),
  };
}

/** The first segment of each part, as it was last written. It changes only when the part before it does. */
const heads = new WeakMap<PartMap, { fields: number[]; text: string }>();

/** Joins the mappings of parts. A minified part begins in the middle of a line. */
class Joiner {
  mappings = '';
  #line = 0;
  #column = 0;
  #last: Segment = { line: 0, column: 0, source: 0, sourceLine: 0, sourceColumn: 0 };

  pass({ lines, columns }: Extent): void {
    this.#line += lines;
    this.#column = (lines > 0 ? 0 : this.#column) + columns;
  }

  add(map: PartMap, firstSource: number): void {
    if (map.ends) {
      const first = this.#placed(map.ends.first, firstSource);
      const last = this.#last;
      const lines = first.line - last.line;
      const separator = lines > 0 || this.mappings === '' ? ';'.repeat(lines) : ',';
      const head = headOf(map, [
        first.column - (lines > 0 ? 0 : last.column),
        first.source - last.source,
        first.sourceLine - last.sourceLine,
        first.sourceColumn - last.sourceColumn,
      ]);
      this.mappings += separator + head + map.rest;
      this.#last = this.#placed(map.ends.last, firstSource);
    }
    this.pass(map);
  }

  #placed({ line, column, source, sourceLine, sourceColumn }: Segment, firstSource: number): Segment {
    const start = line === 0 ? this.#column : 0;
    return {
      line: this.#line + line,
      column: start + column,
      source: firstSource + source,
      sourceLine,
      sourceColumn,
    };
  }
}

function headOf(map: PartMap, fields: [number, number, number, number]): string {
  const known = heads.get(map);
  if (known?.fields.every((field, index) => field === fields[index])) return known.text;
  const text = encode([[fields]]);
  heads.set(map, { fields, text });
  return text;
}
