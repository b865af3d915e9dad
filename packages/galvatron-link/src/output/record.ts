import type { OutputRecord, TracedFile, VinylFile } from '@galvatron/core';
import { recordOf } from '@galvatron/core/bundle';
import type { OutputChunk } from 'rolldown';
import { assetsNamedBy } from '#libs/graph';
import type { Graph } from '../modules/graph.js';
import type { PlannedBundle } from '../plan.js';

/** Says what a page needs for each chunk of one run. `starts` has the bundles by the id of their first module. */
export function recordsOf(
  chunks: OutputChunk[],
  starts: Map<string, PlannedBundle>,
  { modules, inputs, standIns }: Graph,
): OutputRecord[] {
  // rolldown lists external modules too.
  const names = new Set(chunks.map(({ fileName }) => fileName));
  return chunks.map(({ fileName, facadeModuleId, isDynamicEntry, moduleIds, imports, dynamicImports }) => {
    const isOtherChunk = (name: string): boolean => name !== fileName && names.has(name);
    const entries = starts.get(facadeModuleId ?? '')?.entries.filter((file) => recordOf(file).entry) ?? [];
    const lazyModule = isDynamicEntry ? modules.get(facadeModuleId ?? '')?.source?.record.path : undefined;
    const scripts = moduleIds.flatMap<VinylFile & Partial<TracedFile>>(
      (id) => modules.get(id)?.source?.file ?? [],
    );
    return {
      format: standIns.format,
      entries: entries.map((entry) => recordOf(entry).path),
      ...(lazyModule !== undefined && { lazyModule }),
      imports: imports.filter(isOtherChunk),
      dynamicImports: dynamicImports.filter(isOtherChunk),
      sheets: inputs.sheetsOf(entries),
      assets: [...new Set(assetsNamedBy(scripts).map((found) => inputs.placeOf(found)))],
    };
  });
}
