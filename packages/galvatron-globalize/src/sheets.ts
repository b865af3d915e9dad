import { sheetsFollowBundle, styledImports } from '#libs/sheet-loading';
import { PLUGIN } from './errors.js';
import LOAD_SHEETS from './runtime/sheets.ts?es5';
import type { ModuleScript } from './module-script.js';

/** The functions that take the place of each `import()` that has stylesheets, with the loader that they call. */
export function sheetLoading(unit: ModuleScript): { declaration: string; loads: Map<string, string> } {
  const { handle, imports, record } = unit;
  const loadSheets = `${handle}_sheets`;
  const styled = styledImports(unit, imports, { load: `${handle}.load`, loadSheets, plugin: PLUGIN });
  if (styled.loads.size === 0) return styled;
  const base = sheetsFollowBundle(record) ? `base:${handle}_base,` : '';
  unit.followsBundle ||= base !== '';
  const loader = `function ${loadSheets}(sheets){var call={${base}sheets:sheets};(function(){${LOAD_SHEETS}})();return call.loading}`;
  return { declaration: loader + styled.declaration, loads: styled.loads };
}
