import { resolve } from 'node:path';
import type { Transform } from 'node:stream';
import { createResolver } from '@galvatron/core';
import { makeFolder } from './output/folders.js';
import { writeLink } from './output/link.js';
import { outputConfig, type OutputOptions } from './output/options.js';
import { OutputStream } from './output/output-stream.js';
import { acceptFile, createRelocator, type OutputFolder } from './output/relocate.js';

/** A stream that makes a link in `folder` to each file, and passes the file on as that link. */
export function symlink(folder: OutputFolder, options?: OutputOptions | null): Transform {
  const resolver = createResolver(outputConfig, options);
  const relocate = createRelocator('symlink', folder, resolver);

  return new OutputStream('symlink', (value, stream) => {
    const file = acceptFile('symlink', value);
    const source = file.path;
    relocate(file);
    file.symlink ||= resolve(source);
    file.contents = null;
    makeFolder(file.dirname, resolver.resolve('dirMode', file));
    writeLink(file, resolver);
    stream.push(file);
    return undefined;
  });
}
