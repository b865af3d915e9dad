import { assetUrl, BUNDLE_URL_CODE, literal, replace, type Edit, type Rewrite } from '@galvatron/core/bundle';
import { findUrls } from '@galvatron/core/scan';
import { baseUrlCode } from '#libs/globalized';
import { sheetTextCode } from '#libs/sheet-loading';
import type { ModuleScript } from './module-script.js';

/** How `ModuleScript` writes a value that only the page can work out. Inside a JSON string, the quotes would be escaped. */
const URL_VALUE = /"value":\{"\\u0000url":("[^"]*")\}/g;
const TEXT_VALUE = /"value":\{"\\u0000text":(\d+)\}/g;

/** Points each `new URL('./a', import.meta.url)` at the place where that file is emitted. */
export function urlEdits(unit: ModuleScript): Edit[] {
  const { scan, record, imports, handle } = unit;
  return findUrls(scan).flatMap(({ specifier, kind, start, end }) => {
    const found = specifier === undefined ? undefined : imports.forUrl(specifier, kind);
    if (typeof found?.inline !== 'string') return [];
    unit.followsBundle = true;
    const { url } = assetUrl(found, found.inline, record);
    return replace(scan.source, start, end, `${literal(url)},${handle}_base`);
  });
}

/** Gives a definition the URL of the base. The bundle works it out as it loads, so this needs nothing of the runtime. */
export function withUrls(
  { followsBundle, handle, place, sheetTexts }: ModuleScript,
  definition: Rewrite,
): Rewrite {
  if (!followsBundle) return definition;
  const head = definition.head
    .replace(URL_VALUE, (_value, url) => `"value":new URL(${url},${handle}_base).href`)
    .replace(
      TEXT_VALUE,
      (_value, index) => `"value":${sheetTextCode(sheetTexts[index] ?? '', `${handle}_base`)}`,
    );
  const bundle = place.isModule ? 'import.meta.url' : BUNDLE_URL_CODE;
  return {
    head: `(function(${handle}_base){return ${head}`,
    edits: definition.edits,
    tail: definition.tail + baseUrlCode(place.toBase, bundle),
  };
}
