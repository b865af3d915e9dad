import type { TracedFile, VinylFile } from '@galvatron/core';
import { hasJsonExtension, hasScriptExtension } from '@galvatron/core/scan';

/** Whether globalize turns this file into a script: true for scripts, JSON and `text!` files, false for assets. */
export function isScript(file: Pick<VinylFile, 'path'>): boolean {
  const { trace, path } = file as Partial<TracedFile>;
  // A source map that a plugin made by cloning its script still has the script's record.
  if (trace) return trace.format !== 'asset' && (trace.format === 'text' || !path?.endsWith('.map'));
  return hasScriptExtension(path ?? '') || hasJsonExtension(path ?? '');
}
