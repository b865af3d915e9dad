import { dirname, isAbsolute, posix, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isOutside, posixRelative, type SourceMap } from '@galvatron/core';
import type { Disk } from '#libs/resolve';
import { lazyRequire } from '#libs/lazy';

/** The script whose map it is. */
export interface Mapped {
  path: string;
  /** Its place below the base. */
  relative: string;
  /** The folder of its package, if it is installed. */
  root: string | undefined;
}

const unescape = (url: string): string => process.getBuiltinModule('node:querystring').unescape(url);

/** One letter before the colon is a drive. */
const NOT_ON_DISK = /^(?!file:)(?:[a-z][\w+.-]+:|\/\/)/i;

/** The map at `url`, with its sources filled in and named from the base. A remote one is never fetched. */
export function readSourceMap(url: string, script: Mapped, disk: Disk): SourceMap | undefined {
  const folder = dirname(script.path);
  if (url.startsWith('data:')) return rebase(parse(decodeDataUrl(url)), folder, script, disk);
  if (NOT_ON_DISK.test(url)) return undefined;

  const path = pathOf(url.replace(/[?#].*/, ''), folder, disk);
  const text = disk.textIfAny(path);
  if (text === undefined) throw new Error(`There is no ${path}.`);
  return rebase(parse(text), dirname(path), script, disk);
}

function decodeDataUrl(url: string): string {
  const comma = url.indexOf(',');
  const data = unescape(url.slice(comma + 1));
  return url.slice(0, comma).endsWith(';base64') ? Buffer.from(data, 'base64').toString() : data;
}

/** Checks the map, since a fault in it would otherwise stop a later plugin. A map in sections becomes a plain one. */
function parse(text: string): SourceMap {
  const library = lazyRequire('@jridgewell/trace-mapping') as typeof import('@jridgewell/trace-mapping');
  // A server may put this line first, so that the map cannot run as a script.
  const json = JSON.parse(text.replace(/^\)\]\}'.*/, ''));
  const isPlain = Array.isArray(json?.sources) && typeof json.mappings === 'string';
  if (!isPlain && !Array.isArray(json?.sections)) throw new Error('It has no "sources" and "mappings".');

  const map = new library.FlattenMap(json);
  const { sources, names, sourceRoot, sourcesContent } = map;
  const isSound = ([column, source = 0, line = 0, sourceColumn = 0]: readonly number[]): boolean =>
    Math.min(column ?? 0, source, line, sourceColumn) >= 0 && source < sources.length;
  const mappings = library.encodedMappings(map);
  if (
    /[^A-Za-z\d+/,;]/.test(mappings) ||
    !library.decodedMappings(map).every((line) => line.every(isSound))
  ) {
    throw new Error('Its "mappings" are damaged.');
  }
  return {
    version: 3,
    sourceRoot,
    sources: sources.map((name) => name ?? ''),
    sourcesContent,
    names,
    mappings,
  };
}

function rebase(map: SourceMap, folder: string, script: Mapped, disk: Disk): SourceMap | undefined {
  const { sourceRoot, names, mappings } = map;
  if (!/[^;,]/.test(mappings)) return undefined;
  const sources: string[] = [];
  const sourcesContent: (string | null)[] = [];
  map.sources.forEach((source, index) => {
    const hasRoot = sourceRoot && !NOT_ON_DISK.test(source) && !isAbsolute(source);
    const url = hasRoot ? `${sourceRoot.replace(/\/$/, '')}/${source}` : source;
    const path = NOT_ON_DISK.test(url) ? undefined : pathOf(url, folder, disk);
    const fromScript = path && posixRelative(dirname(script.path), path);
    sources.push(fromScript === undefined ? url : posix.join(posix.dirname(script.relative), fromScript));
    // A package's map must not be able to copy the user's other files into what they publish.
    const mayRead = path && (script.root === undefined || !isOutside(posixRelative(script.root, path)));
    sourcesContent.push(map.sourcesContent?.[index] ?? (mayRead ? disk.textIfAny(path) : undefined) ?? null);
  });
  return { version: 3, file: script.relative, sources, sourcesContent, names, mappings };
}

/** These should be URLs, but many tools write plain paths. */
function pathOf(url: string, folder: string, disk: Disk): string {
  if (url.startsWith('file:')) return fileURLToPath(url);
  const path = resolve(folder, url);
  return url.includes('%') && !disk.kind(path) ? resolve(folder, unescape(url)) : path;
}
