import type { Transform } from 'node:stream';
import { createResolver } from '@galvatron/core';
import type File from 'vinyl';
import { OutputStream } from '../output/output-stream.js';
import { acceptFile, blankStat, createRelocator, type OutputFolder } from '../output/relocate.js';
import { destConfig, type DestOptions, type SourceMapOptions } from './options.js';
import { ReadOnlyFolders } from './read-only-folders.js';
import { writeFile } from './write-file.js';

/** A stream that writes each file to `folder`, and passes it on with its new path and stat. */
export function dest(folder: OutputFolder, options?: DestOptions | null): Transform {
  const resolver = createResolver(destConfig, options);
  const relocate = createRelocator('dest', folder, resolver);
  const readOnlyFolders = new ReadOnlyFolders();

  function write(file: File, stream: OutputStream): Promise<void> | undefined {
    const writing = readOnlyFolders.whileWritable(file, () => writeFile(file, resolver, stream));
    const passOn = (): void => {
      stream.push(file);
    };
    if (writing) return writing.then(passOn);
    passOn();
    return undefined;
  }

  async function writeWithMap(file: File, settings: SourceMapOptions, stream: OutputStream): Promise<void> {
    const { attachSourceMap } = await import('../source-maps/attach.js');
    const mapFile = attachSourceMap(file, settings);
    await write(file, stream);
    if (mapFile) await write(mapFile, stream);
  }

  return new OutputStream('dest', (value, stream) => {
    const file = acceptFile('dest', value);
    relocate(file);
    if (!file.isSymbolic()) {
      const mode = resolver.resolve('mode', file);
      file.stat ??= blankStat();
      file.stat.mode = mode as number;
    }
    const maps = resolver.resolve('sourcemaps', file);
    if (!maps || !file.sourceMap || file.isNull()) return write(file, stream);
    if (typeof maps === 'string') return writeWithMap(file, { path: maps }, stream);
    return writeWithMap(file, maps === true ? {} : maps, stream);
  });
}
