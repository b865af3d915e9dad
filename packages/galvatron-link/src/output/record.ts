import type { Import, OutputRecord } from '@galvatron/core';
import { recordOf } from '@galvatron/core/bundle';
import type { OutputChunk } from 'rolldown';
import { assetsNamedBy, type MaybeTraced } from '#libs/graph';
import type { Inputs } from '../inputs.js';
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
  const lazySheets = lazySheetsOf(inputs);
  return chunks.map(({ fileName, facadeModuleId, isDynamicEntry, moduleIds, imports, dynamicImports }) => {
    const isOtherChunk = (name: string): boolean => name !== fileName && names.has(name);
    const entries = starts.get(facadeModuleId ?? '')?.entries.filter((file) => recordOf(file).entry) ?? [];
    const lazyModule = isDynamicEntry ? modules.get(facadeModuleId ?? '')?.source?.record.path : undefined;
    const scripts = moduleIds.flatMap<MaybeTraced>((id) => modules.get(id)?.source?.file ?? []);
    return {
      format: standIns.format,
      entries: entries.map((entry) => recordOf(entry).path),
      ...(lazyModule !== undefined && { lazyModule }),
      imports: imports.filter(isOtherChunk),
      dynamicImports: dynamicImports.filter(isOtherChunk),
      sheets: entries.length > 0 ? inputs.sheetsOf(entries) : (lazySheets.get(lazyModule ?? null) ?? []),
      assets: [...new Set(assetsNamedBy(scripts).map((found) => inputs.placeOf(found)))],
    };
  });
}

/** By the path of each module that `import()` loads with stylesheets. */
function lazySheetsOf(inputs: Inputs): Map<string | null, string[]> {
  const byPath = new Map<string | null, string[]>();
  const add = ({ path, sheets }: Import): void => {
    if (sheets)
      byPath.set(
        path,
        sheets.map((sheet) => inputs.placeOfSheet(sheet.path)),
      );
  };
  inputs.scripts.forEach((script: MaybeTraced) => script.imports?.forEach(add));
  return byPath;
}
