import type { SourceMap } from '#contracts';
import { withIgnoreList } from './ignore-list.js';

/** A map whose `mappings` may be decoded, or the JSON of a map. */
type AnyMap = string | (Omit<SourceMap, 'version' | 'mappings'> & { mappings: unknown });

type Remap = (
  maps: AnyMap[],
  load: () => null,
) => Omit<SourceMap, 'sources'> & { sources: (string | null)[] };

/**
 * One map for two edits. `later` leads from the last text to the one before, which must be its only source, and
 * `earlier` leads on from there. `require` must reach `@jridgewell/remapping`.
 */
export function composeMaps(later: AnyMap, earlier: SourceMap, require: NodeJS.Require): SourceMap {
  const remap = require('@jridgewell/remapping') as Remap;
  const { sources, sourcesContent, names, mappings, ignoreList } = remap(
    [later, { ...earlier, sourceRoot: undefined }],
    () => null,
  );
  const named = sources.map((source) => source ?? '');
  return withIgnoreList({ ...earlier, sources: named, sourcesContent, names, mappings }, ignoreList);
}
