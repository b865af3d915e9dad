import type { VinylFile } from '@galvatron/core';
import { linkError } from '../errors.js';

export function checkClashes(bundles: VinylFile[], outputs: VinylFile[]): void {
  const counts = new Map<string, number>();
  for (const { path } of outputs) counts.set(path, (counts.get(path) ?? 0) + 1);
  const clash = bundles.find(({ path }) => counts.get(path) !== 1);
  if (clash)
    throw linkError('OUTPUT_CLASH', 'Two outputs would be written here. Rename one of them.', {
      file: clash.path,
    });
}
