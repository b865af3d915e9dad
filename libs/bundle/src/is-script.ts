import type { MaybeTraced } from '#libs/graph';
import { hasJsonExtension, hasScriptExtension } from '#libs/text';

/** Whether this file belongs in a bundle: true for scripts, JSON and imported text, false for assets. */
export function isScript({ trace, path }: Pick<MaybeTraced, 'path' | 'trace'>): boolean {
  // A source map that a plugin made by cloning its script still has the script's record.
  if (trace) return trace.format !== 'asset' && (trace.format === 'text' || !path?.endsWith('.map'));
  return hasScriptExtension(path ?? '') || hasJsonExtension(path ?? '');
}
