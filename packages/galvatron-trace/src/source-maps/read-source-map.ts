import { dirname, isAbsolute, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { posixRelative, type SourceMap } from '@galvatron/core';
import type { Disk } from '#libs/resolve';
import { lazyRequire } from '#libs/lazy';
import { decodeDataUrl, findSources, parseMap, pathOfUrl, withIgnoreList } from '#libs/source-maps';

/** The script whose map it is. */
export interface MappedScript {
  path: string;
  /** Its place below the base. */
  relative: string;
  /** The folder of its package, if it is installed. */
  root: string | undefined;
  /** A package's map must not be able to copy the user's files into what they publish. */
  mayRead(path: string): boolean;
}

const unescape = (url: string): string => process.getBuiltinModule('node:querystring').unescape(url);

/** One letter before the colon is a drive. */
const NOT_ON_DISK = /^(?!file:)(?:[a-z][\w+.-]+:|\/\/)/i;

/** The map at `url`, with its sources filled in and named from the base. A remote one is never fetched. */
export function readSourceMap(url: string, script: MappedScript, disk: Disk): SourceMap | undefined {
  const folder = dirname(script.path);
  if (url.startsWith('data:')) return rebase(parseMap(decodeDataUrl(url), lazyRequire), folder, script, disk);
  if (NOT_ON_DISK.test(url)) return undefined;

  const path = pathOf(url.replace(/[?#].*/, ''), folder, disk);
  if (!script.mayRead(path))
    throw new Error(
      `The installed package ${script.root} names ${path}, which lies in no installed package.`,
    );
  const text = disk.textIfAny(path);
  if (text === undefined) throw new Error(`There is no ${path}.`);
  return rebase(parseMap(text, lazyRequire), dirname(path), script, disk);
}

function rebase(map: SourceMap, folder: string, script: MappedScript, disk: Disk): SourceMap | undefined {
  const { sourceRoot, names, mappings } = map;
  if (!/[^;,]/.test(mappings)) return undefined;
  const sources = findSources(map, (source) => {
    const hasRoot = sourceRoot && !NOT_ON_DISK.test(source) && !isAbsolute(source);
    const url = hasRoot ? `${sourceRoot.replace(/\/$/, '')}/${source}` : source;
    if (NOT_ON_DISK.test(url)) return { name: url };
    const path = pathOf(url, folder, disk);
    const name = posix.join(posix.dirname(script.relative), posixRelative(dirname(script.path), path));
    return { name, read: () => (script.mayRead(path) ? disk.textIfAny(path) : undefined) };
  });
  return withIgnoreList({ version: 3, file: script.relative, ...sources, names, mappings }, map.ignoreList);
}

function pathOf(url: string, folder: string, disk: Disk): string {
  if (url.startsWith('file:')) return fileURLToPath(url);
  const exists = (path: string): boolean => Boolean(disk.kind(path));
  return pathOfUrl(url, folder, { decode: unescape, prefers: 'written', exists });
}
