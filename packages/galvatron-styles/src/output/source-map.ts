import { resolve } from 'node:path';
import { posixRelative, type SourceMap } from '@galvatron/core';
import { library } from '#libs/lazy';
import type { StreamFile } from '../file-kinds.js';
import { originOf } from '../find/origins.js';
import type { Section } from './render.js';

/** The map from the text of these sections to the files that the user wrote. Its sources are paths from the base. */
export function mapSections(sections: Section[], file: StreamFile): SourceMap {
  const { GenMapping, maybeAddSegment, setSourceContent, toEncodedMap } = library('@jridgewell/gen-mapping');
  const map = new GenMapping();
  const sources = new Map<string, string>();
  let line = 0;
  let column = 0;
  for (const { sheet, pieces } of sections) {
    for (const { text, at } of pieces) {
      const origin = sheet && at && originOf(sheet, at);
      if (sheet && origin) {
        const source = sources.get(origin.path) ?? posixRelative(resolve(file.base), origin.path);
        if (!sources.has(origin.path)) setSourceContent(map, source, origin.text);
        sources.set(origin.path, source);
        maybeAddSegment(map, line, column, source, origin.line - 1, origin.column - 1);
      }
      const lines = text.split('\n');
      line += lines.length - 1;
      column = (lines.length > 1 ? 0 : column) + (lines.at(-1) as string).length;
    }
  }
  const { sourcesContent = [], mappings } = toEncodedMap(map);
  return {
    version: 3,
    sources: [...sources.values()],
    sourcesContent: [...sourcesContent],
    names: [],
    mappings,
  };
}
