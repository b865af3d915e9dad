import { join } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import Vinyl from 'vinyl';

/** A new file with the same base as another. A clone would keep the old one's record and its time of change. */
export function fileBeside({ cwd, base }: VinylFile, relative: string, contents: string): VinylFile {
  return new Vinyl({ cwd, base, path: join(base, relative), contents: Buffer.from(contents) });
}
