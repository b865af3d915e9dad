import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { GalvatronError, type SourceMap } from '@galvatron/core';
import type File from 'vinyl';
import { messageOf } from '#libs/errors';
import { library } from '#libs/lazy';
import { toPosix } from '#libs/paths';
import { findSources, pathOfUrl } from '#libs/source-maps';

const REMOTE = /^(?:https?|webpack(?:-[^:]+)?):\/\//;

interface FoundMap {
  map: SourceMap | undefined;
  /** What the map's sources are relative to. */
  folder: string;
  /** The file's text without the comment that led to the map. */
  text: string;
}

/** Sets `file.sourceMap` to the file's own map, or to an empty one, and takes its comment out of the contents. */
export async function loadSourceMap(file: File): Promise<void> {
  if (file.contents === null) return;
  const given = file.contents as Buffer | Readable;
  const isBuffer = Buffer.isBuffer(given);
  const original = isBuffer ? given : Buffer.concat(await given.toArray());
  // Latin-1 gives back the very bytes that it read, whatever their real encoding is.
  const encoding = isUtf8(original) ? 'utf8' : 'latin1';
  const isBinary = encoding === 'latin1' && original.includes(0);

  let contents = original;
  if (!isBinary) {
    const { map, folder, text } = findMap(file, original.toString(encoding));
    contents = Buffer.from(text, encoding);
    const name = toPosix(file.relative);
    if (map) fillInSources(map, folder, file, text);
    file.sourceMap = map ?? { version: 3, names: [], mappings: '', sources: [name], sourcesContent: [text] };
    file.sourceMap.file = name;
  }
  file.contents = isBuffer ? contents : Readable.from(contents, { objectMode: false });
}

function findMap(file: File, text: string): FoundMap {
  const comments = library('convert-source-map');
  const inline = inlineMap(file, text);
  if (inline) return { map: inline, folder: file.dirname, text: comments.removeComments(text) };

  const [, lineUrl, blockUrl] = [...text.matchAll(comments.mapFileCommentRegex)].at(-1) ?? [];
  const url = lineUrl ?? blockUrl;
  const path = url ? locate(file.dirname, url) : `${file.path}.map`;
  const map = externalMap(path);
  return { map, folder: dirname(path), text: url ? comments.removeMapFileComments(text) : text };
}

function locate(folder: string, url: string): string {
  return pathOfUrl(url, folder, { decode: decodeURIComponent, prefers: 'decoded', exists: existsSync });
}

function inlineMap(file: File, text: string): SourceMap | undefined {
  try {
    return asMap(library('convert-source-map').fromSource(text)?.toObject());
  } catch (cause) {
    const reason = `The inline source map cannot be read: ${messageOf(cause)}`;
    throw new GalvatronError(reason, {
      plugin: 'vinyl-fs',
      code: 'INVALID_SOURCE_MAP',
      file: file.path,
      cause,
    });
  }
}

/** Packages often name a map that they do not ship, so one that cannot be had counts as none. */
function externalMap(path: string): SourceMap | undefined {
  try {
    return asMap(JSON.parse(readText(path) ?? ''));
  } catch {
    return undefined;
  }
}

function asMap(value: unknown): SourceMap | undefined {
  return typeof value === 'object' && value !== null ? (value as SourceMap) : undefined;
}

/** A source that the map does not hold is read from disk, and named relative to the file's base. */
function fillInSources(map: SourceMap, folder: string, file: File, text: string): void {
  if (!Array.isArray(map.sources)) return;
  const root = map.sourceRoot ?? '';
  // An empty text counts as none.
  const sourcesContent = map.sources.map((_source, index) => map.sourcesContent?.[index] || null);

  const found = findSources({ sources: map.sources, sourcesContent }, (source, index) => {
    const isOnDisk = typeof source === 'string' && !REMOTE.test(source) && !REMOTE.test(root);
    if (sourcesContent[index] || !isOnDisk) return { name: source };
    const path = locate(resolve(folder, root), source);
    const name = toPosix(relative(resolve(file.base, root), path));
    return { name, read: () => (path === file.path ? text : readText(path)) };
  });
  Object.assign(map, found);
}

function readText(path: string): string | null {
  try {
    return readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  } catch {
    return null;
  }
}
