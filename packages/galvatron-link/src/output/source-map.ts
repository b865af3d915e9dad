import { posix } from 'node:path';
import type { SourceMap } from '@galvatron/core';
import { mapRewrite } from '@galvatron/core/bundle';
import type { OutputChunk } from 'rolldown';
import { lazyRequire } from '#libs/lazy';
import { ignoredSources, withIgnoreList } from '#libs/source-maps';
import type { Graph } from '../modules/graph.js';
import type { Module } from '../modules/module.js';

type Remap = (map: object, load: (source: string, context: { depth: number }) => object | null) => SourceMap;

/** The map from a chunk to the files that the user wrote. As elsewhere in gulp, its sources are paths from the base. */
export function mapOf({ map, fileName }: OutputChunk, { modules }: Graph): SourceMap {
  const used = (map?.sources ?? []).map((path) =>
    modules.get(posix.join(posix.dirname(fileName), (path ?? '').replaceAll('\\', '/'))),
  );
  const linked = {
    version: 3,
    file: fileName,
    sources: used.map(
      (module) =>
        module?.source?.file.sourceMap?.sources[0] ?? module?.source?.record.relative ?? 'galvatron-link',
    ),
    sourcesContent: used.map((module) => module?.source?.text ?? null),
    names: map?.names ?? [],
    mappings: map?.mappings ?? '',
  };
  const ignored = used.flatMap((module, index) =>
    ignoredSources(module?.source?.file.sourceMap ?? {}).includes(0) ? index : [],
  );
  if (!used.some(hasMoved)) return withIgnoreList(linked, ignored);

  const remap = lazyRequire('@jridgewell/remapping') as Remap;
  const numbered = { ...linked, sources: used.map((_module, index) => String(index)), ignoreList: ignored };
  const { sources, sourcesContent, names, mappings, ignoreList } = remap(numbered, (index, context) => {
    if (context.depth > 1) return null;
    const module = used[Number(index)];
    if (hasMoved(module)) return ownMap(module);
    Object.assign(context, { source: linked.sources[Number(index)] });
    return null;
  });
  return withIgnoreList({ ...linked, sources, sourcesContent, names, mappings }, ignoreList);
}

/** Whether a plugin, or an edit of ours, came between the user's file and rolldown. */
function hasMoved(module: Module | undefined): module is Module {
  const { source, rewrite } = module ?? {};
  return Boolean(rewrite && (source?.file.sourceMap?.mappings || rewrite.head || rewrite.edits.length > 0));
}

function ownMap({ source, rewrite }: Module): SourceMap | null {
  if (!source || !rewrite) return null;
  const { file, text, record } = source;
  const incoming = file.sourceMap ?? { version: 3, sources: [], names: [], mappings: '' };
  const isEdited = rewrite.head !== '' || rewrite.edits.length > 0;
  return {
    ...(isEdited ? mapRewrite(text, rewrite, incoming, record.relative, lazyRequire) : incoming),
    sourceRoot: undefined,
  };
}
