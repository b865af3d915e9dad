import { defineEdits, importMetaEnv, literal, replace, type Edit } from '@galvatron/core/bundle';
import type { Unit } from './unit.js';

/** What trace's `define` option asks for. */
export function constantEdits({ path, record, scan, scanner }: Unit): Edit[] {
  return record.define ? defineEdits(path, scan, record.define, scanner) : [];
}

/** Sends `import.meta` to the handle. The bundle itself adds `env`, so that it is there with any runtime. */
export function metaCode({ handle, record, scan }: Unit): { setup: string; edits: Edit[] } {
  const { source, metas } = scan;
  const mayReadEnv = metas.some(({ end }) => !source.startsWith('.url', end));
  return {
    setup: mayReadEnv ? `${handle}.meta.env=${literal(importMetaEnv(record))};` : '',
    edits: metas.map(({ start, end }) => replace(source, start, end, `${handle}.meta`)),
  };
}
