import type { Import, TraceRecord } from '@galvatron/core';
import { literal, type Rewrite } from '@galvatron/core/bundle';
import { TRACKER_CODE, type HotFields } from '#libs/globalized';

interface Script {
  record: TraceRecord;
  source: string;
  imports: Import[];
  /** The variable that holds the URL of the base, if the script has one. */
  base?: string;
}

/**
 * With `trace({ hot: true })`, a definition passes through hot's client on its way to the runtime. The client supplies
 * `import.meta.hot` and `module.hot`, so this needs nothing of the runtime, and does no harm if there is no client.
 */
export function withHot({ record, source, imports, base }: Script, definition: Rewrite): Rewrite {
  if (!record.hot) return definition;
  const fields: HotFields = { version: versionOf(source, definition) };
  if (record.entry) fields.entry = 1;
  if (source.includes('accept'))
    fields.specifiers = imports.flatMap(({ value, id }) => (id === undefined ? [] : [[value, id]]));
  const sheets = imports.flatMap(({ id, sheets }) =>
    id && sheets ? [[id, sheets.map(({ path }) => path).join()] as const] : [],
  );
  if (sheets.length > 0) fields.sheets = sheets;
  return {
    head: `${TRACKER_CODE}({"hot":${literal(fields)},${definition.head.slice(1)}`,
    edits: definition.edits,
    tail: `${definition.tail}${base ? `,${base}` : ''})`,
  };
}

function versionOf(source: string, definition: Rewrite): string {
  const { createHash } = process.getBuiltinModule('node:crypto');
  return createHash('sha1').update(source).update(JSON.stringify(definition)).digest('hex').slice(0, 12);
}
