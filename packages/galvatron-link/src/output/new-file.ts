import { join } from 'node:path';
import type { VinylFile } from '@galvatron/core';

/** A new file in the same base, and of the same class, with nothing of the old one's own. */
export function fileBeside(model: VinylFile, relative: string, contents: string): VinylFile {
  const Vinyl = model.constructor as new (fields: object) => VinylFile;
  const { cwd, base } = model;
  return new Vinyl({ cwd, base, path: join(base, relative), contents: Buffer.from(contents) });
}
