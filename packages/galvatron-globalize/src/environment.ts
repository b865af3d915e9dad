import { defineEdits, encodePath, importMetaEnv, literal, replace, type Edit } from '@galvatron/core/bundle';
import { nodesAt } from '@galvatron/core/scan';
import { hasLineSeparator, lineSeparatorEdits } from '#libs/source-maps';
import type { ModuleScript } from './module-script.js';

/** What trace's `define` option asks for, and the escapes that keep a source map right. */
export function constantEdits(unit: ModuleScript): Edit[] {
  const { path, record, scan, scanner } = unit;
  const edits = record.define ? defineEdits(path, scan, record.define, scanner) : [];
  if (!hasLineSeparator(scan.source)) return edits;
  return unit.withTree(({ program }) =>
    edits.concat(lineSeparatorEdits(scan.source, (offset) => nodesAt(program, offset))),
  );
}

/** Sends `import.meta` to the handle. The bundle itself adds `env`, so that it is there with any runtime. */
export function metaCode(unit: ModuleScript, earlier: Edit[]): { setup: string; edits: Edit[] } {
  const { handle, record, scan } = unit;
  const { source } = scan;
  const metas = scan.metas.filter(
    (meta) => !earlier.some(({ start, end }) => start <= meta.start && meta.end <= end),
  );
  const mayReadEnv = metas.some(({ end }) => !source.startsWith('.url', end));
  const env = mayReadEnv ? `${handle}.meta.env=${literal(importMetaEnv(record))};` : '';
  return {
    setup: env + (metas.length > 0 ? urlForNode(unit) : ''),
    edits: metas.map(({ start, end }) => replace(source, start, end, `${handle}.meta`)),
  };
}

/** The runtime takes a module's URL from the page. Node has no page, but there an ES module knows its own URL. */
function urlForNode(unit: ModuleScript): string {
  const { handle, record, place } = unit;
  if (record.platform !== 'node' || !place.isModule) return '';
  if (record.entry) return `${handle}.meta.url=import.meta.url;`;
  unit.followsBundle = true;
  return `${handle}.meta.url=new URL(${literal(encodePath(record.relative))},${handle}_base).href;`;
}
