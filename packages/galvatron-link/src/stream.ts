import type { Transform, TransformCallback } from 'node:stream';
import { isVinyl, Reporter, type GalvatronError, type VinylFile } from '@galvatron/core';
import { linkError } from './errors.js';
import { lazyRequire } from './libraries.js';
import { linkFiles } from './link-files.js';
import type { LinkOptions } from './options.js';

/** Gathers every file, then emits all the output or one error. Part of the output would make a broken site. */
export function linkStream(options: LinkOptions): Transform {
  const files: unknown[] = [];
  const through2 = lazyRequire('through2') as typeof import('through2');
  const stream = through2.obj(gather, flush);
  const reporter = new Reporter(stream);

  function gather(file: unknown, _encoding: string, done: TransformCallback): void {
    files.push(file);
    done();
  }

  function flush(done: TransformCallback): void {
    // Leave the promise first, so that what a listener throws is not taken for our own failure.
    link().then(
      (outputs) => process.nextTick(finish, () => outputs.forEach((file) => stream.push(file))),
      (error: unknown) => process.nextTick(finish, () => reporter.fail(error)),
    );
    function finish(emit: () => void): void {
      emit();
      done();
    }
  }

  async function link(): Promise<VinylFile[]> {
    const inputs = files.splice(0);
    if (!inputs.every(isVinyl))
      throw linkError('NOT_A_FILE', 'link takes vinyl files, such as those from trace.');
    return linkFiles(
      inputs,
      options,
      options.onWarning ?? ((warning: GalvatronError) => reporter.warn(warning)),
    );
  }

  // For cache: each bundle is made from many files.
  return Object.assign(stream, { cacheable: false });
}
