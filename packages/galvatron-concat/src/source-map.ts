import { resolve } from 'node:path';
import { posixRelative, type SourceMap } from '@galvatron/core';
import { joinMappings } from '@galvatron/core/bundle';
import { HAS_SCHEME, sourceUrl } from '#libs/paths';
import { joinIgnoreLists } from '#libs/source-maps';
import type { Piece } from './bytes.js';
import type { MapPart } from './map-parts.js';

/** The map of a bundle. As elsewhere in gulp, its sources are paths from the base. */
export function joinedMap(parts: MapPart[], name: string, base: string): SourceMap {
  const sources: string[] = [];
  const sourcesContent: (string | null)[] = [];
  const names: string[] = [];
  for (const { map, base: own } of parts) {
    map?.sources.forEach((source, index) => {
      sources.push(
        own === base || HAS_SCHEME.test(source) ? source : posixRelative(base, resolve(own, source)),
      );
      sourcesContent.push(map.sourcesContent?.[index] ?? null);
    });
    map?.names.forEach((each) => names.push(each));
  }
  return {
    version: 3,
    file: name,
    sources,
    sourcesContent,
    names,
    mappings: mappingsOf(parts).join(''),
    ...ignoreListOf(parts),
  };
}

/** The same as the pieces of a file in `folder`. Each script's lists become JSON only once. */
export function joinedMapJson(parts: MapPart[], name: string, folder: string): Piece[] {
  const lists = parts.map((part) => jsonOf(part, folder));
  const list = (key: 'sources' | 'sourcesContent' | 'names'): Piece[] => {
    const [first, ...rest] = lists.map((json) => json[key]).filter(({ length }) => length > 0);
    return [`,"${key}":[`, first?.subarray(','.length) ?? '', ...rest, ']'];
  };
  const head = JSON.stringify({ version: 3, file: name, ...ignoreListOf(parts) }).slice(0, -'}'.length);
  return [
    Buffer.from(head),
    ...list('sources'),
    ...list('sourcesContent'),
    ...list('names'),
    ',"mappings":"',
    ...mappingsOf(parts),
    '"}',
  ];
}

function mappingsOf(parts: MapPart[]): string[] {
  return joinMappings(parts.map(({ measured }) => measured));
}

function ignoreListOf(parts: MapPart[]): { ignoreList?: number[] } {
  const ignoreList = joinIgnoreLists(parts.flatMap(({ map }) => map ?? []));
  return ignoreList.length > 0 ? { ignoreList } : {};
}

function jsonOf(part: MapPart, folder: string): NonNullable<MapPart['json']> {
  if (part.json?.folder === folder) return part.json;
  const { sources = [], sourcesContent, names = [] } = part.map ?? {};
  part.json = {
    folder,
    sources: listItems(sources.map((source) => sourceUrl(source, part.base, folder))),
    sourcesContent: listItems(sources.map((_, index) => sourcesContent?.[index] ?? null)),
    names: listItems(names),
  };
  return part.json;
}

function listItems(items: (string | null)[]): Buffer {
  return Buffer.from(items.map((item) => `,${JSON.stringify(item)}`).join(''));
}
