import type { Edit, Imports, Script } from '@galvatron/core/bundle';
import { styledImports } from '#libs/sheet-loading';
import { PLUGIN } from '../errors.js';
import type { Inputs } from '../inputs.js';

export const LOAD_SHEETS = '__galvatron_sheets';

/** Sends each `import()` that has stylesheets to a function that loads them first. `LOAD_SHEETS` must be supplied. */
export function sheetLoading(
  { file, record, scan }: Script,
  imports: Imports,
  inputs: Inputs,
): { declaration: string; loads: Map<string, string>; edits: Edit[] } {
  const { declaration, loads } = styledImports({ path: file.path, record, scan }, imports, {
    load: 'import',
    loadSheets: LOAD_SHEETS,
    placeOf: (sheet) => inputs.placeOfSheet(sheet),
    plugin: PLUGIN,
  });
  const edits = (loads.size === 0 ? [] : scan.requests).flatMap(({ specifier, keyword, kind }) => {
    const text = loads.get(specifier);
    return text && kind === 'dynamic' && keyword !== undefined
      ? { start: keyword, end: keyword + 'import'.length, text }
      : [];
  });
  return { declaration, loads, edits };
}
