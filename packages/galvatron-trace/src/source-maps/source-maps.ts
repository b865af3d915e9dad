import type { TracedFile } from '@galvatron/core';
import { messageOf } from '#libs/errors';
import { lazyRequire } from '#libs/lazy';
import { installedPackageOf, isOpenToPackages } from '#libs/resolve';
import { composeMaps } from '#libs/source-maps';
import { traceError } from '../errors.js';
import type { Module } from '../module.js';
import { readSourceMap } from './read-source-map.js';
import type { TraceContext } from '../context.js';

const KEY = 'sourceMappingURL=';
const COMMENT =
  /\/(?:\/[#@][ \t]*sourceMappingURL=([^'"`\r\n]*)|\*[#@][ \t]*sourceMappingURL=([^'"`\r\n*]*)\*\/)/y;
/** Only other line comments may follow. Then the comment cannot be inside a string or a template. */
const ONLY_COMMENTS = /^\s*(?:\/\/[^'"`\r\n]*(?:[\r\n]\s*|$))*$/;

interface Comment {
  url: string;
  start: number;
  end: number;
}

/** In a build that makes source maps, gives each script the map that its last comment names, and drops the comment. */
export function loadSourceMaps(files: Map<Module, TracedFile>, context: TraceContext): void {
  const warned = new Set<string>();
  files.forEach((file, module) => {
    const { path } = module;
    const original = module.original?.text ?? '';
    const comment = file.sourceMap && module.scan ? commentIn(original) : undefined;
    if (!comment || !file.sourceMap) return;

    const text = String(file.contents);
    const isEdited = text !== original;
    const edits = file.sourceMap.mappings ? file.sourceMap : undefined;
    dropComment(file, text);
    // An edit with no map cuts the way back. A map with no edit came with an entry, and leads back already.
    if (isEdited ? edits?.sources.length !== 1 : edits) return;

    const { disk, settings } = context;
    const root = installedPackageOf(path, disk.realPath(settings.cwd));
    const mayRead = (other: string): boolean => !root || isOpenToPackages(other, settings.cwd, disk);
    try {
      const map = readSourceMap(comment.url, { path, relative: file.trace.relative, root, mayRead }, disk);
      if (map) file.sourceMap = edits ? composeMaps(edits, map, lazyRequire) : map;
    } catch (cause) {
      // A package that forgot to publish its maps would otherwise fill the screen.
      if (warned.has(root ?? path)) return;
      warned.add(root ?? path);
      const reason = `Its source map cannot be used, so the build's map leads only to this file: ${messageOf(cause)}`;
      context.warn(traceError('INVALID_SOURCE_MAP', reason, { file: path, cause }));
    }
  });
}

function commentIn(text: string): Comment | undefined {
  // Searching backwards is slow, and most files have no such comment.
  const key = text.includes(KEY) ? text.lastIndexOf(KEY) : -1;
  if (key === -1) return undefined;
  const start = Math.max(text.lastIndexOf('//', key), text.lastIndexOf('/*', key));
  COMMENT.lastIndex = start;
  const match = COMMENT.exec(text);
  const url = (match?.[1] ?? match?.[2])?.trim();
  const end = COMMENT.lastIndex;
  return url && ONLY_COMMENTS.test(text.slice(end)) ? { url, start, end } : undefined;
}

/** Babel would load the map a second time, and `dest` would write a second comment. */
function dropComment(file: TracedFile, text: string): void {
  const comment = commentIn(text);
  if (comment) file.contents = Buffer.from(text.slice(0, comment.start) + text.slice(comment.end));
}
