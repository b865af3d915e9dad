import type { Stats } from 'node:fs';
import { dirname } from 'node:path';
import { Draft, needsRewrite, writeAll } from './draft.js';
import { rewrite } from './rewrite.js';
import type { Target } from './target.js';

export function writeBuffer(target: Target, contents: Buffer): Stats {
  const { path, method, metadata } = target;
  if (method === 'rewrite') return rewrite(target, [contents]);

  let draft: Draft | undefined;
  try {
    draft =
      method === 'create' ? new Draft(path, metadata.mode) : Draft.temporary(dirname(path), metadata.mode);
    writeAll(draft.descriptor, contents);
    return draft.keepAs(path, metadata);
  } catch (error) {
    if (method === 'replace' && needsRewrite(error)) return rewrite(target, [contents]);
    throw error;
  } finally {
    draft?.release();
  }
}
