import type { Transform } from 'node:stream';
import { isVinyl, Reporter } from '@galvatron/core';
import { bufferContents } from '@galvatron/core/scan';
import through2 from 'through2';
import { build } from './build.js';
import { PLUGIN, stylesError, type Warn } from './errors.js';
import { isAsset, isSheet, type StreamFile } from './file-kinds.js';
import type { Inputs } from './find/disk.js';
import type { Settings } from './options.js';

export interface StylesStream extends Transform {
  /** What styles looked for on disk. Complete once the stream has ended or failed. */
  readonly inputs: Inputs;
  /** Tells cache to pass every file through, since what comes out for one file depends on the others. */
  readonly cacheable: false;
}

/** Holds every file until the last, since a sheet may name a later file, and may change an earlier script's imports. */
export function createStream(settings: Settings): StylesStream {
  const inputs: Inputs = { read: new Set(), missing: new Set() };
  const files: StreamFile[] = [];
  const failures: unknown[] = [];
  const stream = through2.obj((file: unknown, _encoding, done) => hold(file, () => done()), finish);
  const reporter = new Reporter(stream);
  const warn: Warn = settings.onWarning ?? ((warning) => reporter.warn(warning));

  function hold(file: unknown, done: () => void): void {
    if (!isVinyl(file)) {
      failures.push(
        stylesError('NOT_A_FILE', 'styles takes vinyl files, such as those from trace or gulp.src.'),
      );
      return done();
    }
    files.push(file);
    if (!file.isStream() || !(settings.hash ? isAsset(file) : isSheet(file))) return done();
    bufferContents(file, PLUGIN)
      .catch((error: unknown) => failures.push(error))
      // Leave the promise first, so that what a listener throws is not lost in it.
      .then(() => process.nextTick(done));
  }

  /** After a failure nothing is emitted, as the page would be broken. The stream still ends, for gulp-plumber. */
  function finish(done: () => void): void {
    let built: StreamFile[] = [];
    try {
      if (failures.length === 0) built = build(files.splice(0), settings, inputs, warn);
    } catch (error) {
      failures.push(error);
    }
    if (failures.length > 0) reporter.fail(failures[0]);
    built.forEach((file) => stream.push(file));
    done();
  }

  return Object.assign(stream, { inputs, cacheable: false as const });
}
