import { join } from 'node:path';
import type { VinylFile } from '#contracts';

type FileClass = new (fields: Pick<VinylFile, 'cwd' | 'base' | 'path' | 'contents'>) => VinylFile;

/** A new file with the class and the base of another. A clone would keep that one's record and its time of change. */
export function fileBeside(other: VinylFile, name: string, contents: Buffer): VinylFile {
  const { cwd, base } = other;
  return new (other.constructor as FileClass)({ cwd, base, path: join(base, name), contents });
}
