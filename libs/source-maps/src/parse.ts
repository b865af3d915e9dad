import type { SourceMap } from '#contracts';
import { ignoredSources, withIgnoreList } from './ignore-list.js';

/** A server may put this line first, so that the map cannot run as a script. */
const SCRIPT_GUARD = /^\)\]\}'.*/;
const NOT_IN_MAPPINGS = /[^A-Za-z\d+/,;]/;

export function decodeDataUrl(url: string): string {
  const comma = url.indexOf(',');
  const data = process.getBuiltinModule('node:querystring').unescape(url.slice(comma + 1));
  return url.slice(0, comma).endsWith(';base64') ? Buffer.from(data, 'base64').toString() : data;
}

/**
 * Checks the map, since a fault in it would otherwise stop a later plugin. A map in sections becomes a plain one.
 * `require` must reach `@jridgewell/trace-mapping`.
 */
export function parseMap(text: string, require: NodeJS.Require): SourceMap {
  const library = require('@jridgewell/trace-mapping') as typeof import('@jridgewell/trace-mapping');
  const json = JSON.parse(text.replace(SCRIPT_GUARD, ''));
  const isPlain = Array.isArray(json?.sources) && typeof json.mappings === 'string';
  if (!isPlain && !Array.isArray(json?.sections)) throw new Error('It has no "sources" and "mappings".');

  const map = new library.FlattenMap(json);
  const { sources, names, sourceRoot, sourcesContent } = map;
  const isSound = ([column, source = 0, line = 0, sourceColumn = 0]: readonly number[]): boolean =>
    Math.min(column ?? 0, source, line, sourceColumn) >= 0 && source < sources.length;
  const mappings = library.encodedMappings(map);
  if (NOT_IN_MAPPINGS.test(mappings) || !library.decodedMappings(map).every((line) => line.every(isSound))) {
    throw new Error('Its "mappings" are damaged.');
  }
  const named = sources.map((name) => name ?? '');
  return withIgnoreList(
    { version: 3, sourceRoot, sources: named, sourcesContent, names, mappings },
    ignoredSources(map),
  );
}
