import type { Import, LazySheet, TraceRecord } from '#contracts';
import { assetUrl, literal, type Imports } from '#libs/bundle';
import { errorsOf } from '#libs/errors';
import { withoutHash } from '#libs/page';
import { BASE_MARK } from '#libs/paths';
import type { Scan } from '#libs/scan';

interface Loading {
  /** What is called with a specifier to load its module. */
  load: string;
  /** What is called with a list of `SheetUrls`. The names of the new functions start with it. */
  loadSheets: string;
  /** Where a sheet is emitted, if a plugin may have renamed it. */
  placeOf?(path: string): string;
  plugin: string;
}

/** Whether the bundle must know its own URL for this import. */
export function followsBundle(found: Import, record: TraceRecord): boolean {
  if (found.sheets && sheetsFollowBundle(record)) return true;
  if (found.sheetText) return String(found.inline).includes(BASE_MARK);
  return found.asset === true && assetUrl(found, '', record).followsBundle;
}

/** Like a chunk, a lazy sheet is found from any page, unless a prefix says where it is. */
export function sheetsFollowBundle({ publicPath = 'auto' }: TraceRecord): boolean {
  return publicPath === 'auto';
}

/** Code for the text of a sheet whose URLs follow the bundle. `base` is code for the URL of the base. */
export function sheetTextCode(text: string, base: string): string {
  return text.split(BASE_MARK).map(literal).join(`+${base}+`);
}

/**
 * Declares a function for each `import()` that has stylesheets, which loads them and then the module. `loads` has its
 * name by the specifier.
 */
export function styledImports(
  { path, record, scan }: { path: string; record: TraceRecord; scan: Scan },
  imports: Pick<Imports, 'for' | 'hasSheets'>,
  { load, loadSheets, placeOf = (place) => place, plugin }: Loading,
): { declaration: string; loads: Map<string, string> } {
  const loads = new Map<string, string>();
  let declaration = '';
  if (!imports.hasSheets) return { declaration, loads };
  for (const request of scan.requests) {
    const found = imports.for(request);
    if (!found?.sheets || loads.has(request.specifier)) continue;
    if (request.kind !== 'dynamic') {
      const reason = `A plugin has turned the import() of '${request.specifier}' into a call that cannot wait for its stylesheets. Let the plugin keep import(), or give styles \`split: 'entries'\`.`;
      throw errorsOf(plugin)('LAZY_IMPORT_LOST', reason, {
        file: path,
        source: scan.source,
        offset: request.start,
      });
    }
    const urlOf = (place: string): string =>
      assetUrl(found, place, { ...record, publicPath: record.publicPath ?? 'auto' }).url;
    const urlsOf = ({ path: sheet, within = [] }: LazySheet): string[] => [
      urlOf(placeOf(sheet)),
      ...within.map((own) => urlOf(withoutHash(placeOf(own)))),
    ];
    const name = `${loadSheets}${loads.size}`;
    loads.set(request.specifier, name);
    declaration +=
      `function ${name}(){return ${loadSheets}(${literal(found.sheets.map(urlsOf))})` +
      `.then(function(){return ${load}(${literal(request.specifier)})})}`;
  }
  return { declaration, loads };
}
