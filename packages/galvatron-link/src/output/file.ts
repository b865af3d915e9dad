import type { SourceMap, VinylFile } from '@galvatron/core';
import { applyRewrite, mapRewrite, type Edit } from '@galvatron/core/bundle';
import type { OutputChunk } from 'rolldown';
import { lazyRequire } from '#libs/lazy';
import { restoreSeparators } from '../line-separators.js';
import type { Graph } from '../modules/graph.js';
import { noteHash } from './hash.js';
import { fileBeside } from './new-file.js';
import { mapOf } from './source-map.js';

const START_OF_SCRIPT_TAG = /(?<=<)s(?=cript[\s/>])/gi;

/** A bundle or a chunk. */
export interface LinkedFile extends VinylFile {
  /** By the path that each module came from: how many bytes of it are left, before minifying. */
  modules: Record<string, number>;
}

export function fileFor(chunk: OutputChunk, entry: VinylFile, graph: Graph, isHashed: boolean): LinkedFile {
  const edits = [...scriptTagEdits(chunk.code), ...restoreSeparators(chunk.code)];
  const { code, map } = edited(chunk.code, chunk.map ? mapOf(chunk, graph) : undefined, edits);
  const file = fileBeside(entry, chunk.fileName, code) as LinkedFile;
  if (map) file.sourceMap = map;
  if (isHashed || [...graph.inputs.workerNames.values()].includes(chunk.fileName)) noteHash(file);
  file.modules = {};
  for (const [id, { renderedLength }] of Object.entries(chunk.modules)) {
    const path = graph.modules.get(id)?.source?.record.path;
    if (path !== undefined) file.modules[path] = renderedLength;
  }
  return file;
}

/**
 * In a page, `<script` after `<!--` makes the browser read past the end of the element. rolldown undoes any escape
 * that kept them out. `\u0073` means `s` in strings, templates, regular expressions and names alike.
 */
function scriptTagEdits(code: string): Edit[] {
  const comment = code.indexOf('<!--');
  const tags =
    comment === -1 ? [] : [...code.matchAll(START_OF_SCRIPT_TAG)].filter(({ index }) => index > comment);
  return tags.map(({ index, 0: letter }) => ({
    start: index,
    end: index + 1,
    text: letter === 's' ? '\\u0073' : '\\u0053',
  }));
}

function edited(
  code: string,
  map: SourceMap | undefined,
  edits: Edit[],
): { code: string; map: SourceMap | undefined } {
  if (edits.length === 0) return { code, map };
  const rewrite = { head: '', edits, tail: '' };
  return {
    code: applyRewrite(code, rewrite),
    map: map && mapRewrite(code, rewrite, map, map.file ?? '', lazyRequire),
  };
}
