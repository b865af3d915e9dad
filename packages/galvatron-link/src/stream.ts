import type { Transform } from 'node:stream';
import type { VinylFile } from '@galvatron/core';
import { Stage } from '#libs/stream';
import { linkFiles } from './link-files.js';
import type { LinkOptions } from './options.js';

/** Gathers every file, then emits all the output or one error. */
export function linkStream(options: LinkOptions): Transform {
  const files: VinylFile[] = [];
  const stream = new Stage({
    name: 'link',
    source: 'trace',
    onWarning: options.onWarning,
    needsBuffer: () => false,
    take: (file) => void files.push(file),
    finish: (warn) => linkFiles(files.splice(0), options, warn),
  });
  // For cache: each bundle is made from many files.
  return Object.assign(stream, { cacheable: false });
}
