import { hasJsonExtension, hasScriptExtension } from '#libs/text';
import type { TracedFile, VinylFile } from '#contracts';

/** Whether this file belongs in a bundle: true for scripts, JSON and imported text, false for assets. */
export function isScript(file: Pick<VinylFile, 'path'>): boolean {
  const { trace, path } = file as Partial<TracedFile>;
  // A source map that a plugin made by cloning its script still has the script's record.
  if (trace) return trace.format !== 'asset' && (trace.format === 'text' || !path?.endsWith('.map'));
  return hasScriptExtension(path ?? '') || hasJsonExtension(path ?? '');
}
