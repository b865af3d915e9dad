import type { Transform } from 'node:stream';
import type { VinylFile } from '@galvatron/core';
import { noInputs, type Inputs } from '#libs/resolve';
import { Stage } from '#libs/stream';
import { htmlError } from './errors.js';
import { gatherSite, type Site } from './gather/site.js';
import { checkOptions, type HtmlOptions } from './options.js';
import { restoreSite } from './write/restore.js';

export type { HtmlOptions, Inputs };

export interface EntriesStream extends Transform {
  /** The pages and the paths that they name, for a watcher. Complete once the stream has ended or failed. */
  readonly inputs: Inputs;
}

export interface Pages {
  /** A stream that holds the pages back, and emits what they name. */
  entries(): EntriesStream;
  /** A stream that puts back the pages of the last call of `entries`, with the right tags. */
  restore(): Transform;
}

/** What the two streams of one build share. */
interface PageBuild {
  site?: Site;
}

/** Makes the two streams that go around a build whose entries are pages. */
export function html(options: HtmlOptions = {}): Pages {
  checkOptions(options);
  let last: PageBuild | undefined;
  return {
    entries() {
      last = {};
      return entriesStream(last, options);
    },
    restore() {
      if (last) return restoreStream(last, options);
      throw htmlError('INVALID_ARGUMENT', 'Call entries() before restore(), on the same result of html().');
    },
  };
}

function entriesStream(build: PageBuild, options: HtmlOptions): EntriesStream {
  const files: VinylFile[] = [];
  const inputs = noInputs();
  const stream = new Stage({
    name: 'html',
    source: 'gulp.src',
    onWarning: options.onWarning,
    needsBuffer: () => true,
    take: (file) => (file.isNull() ? file : void files.push(file)),
    finish(warn) {
      const { site, emitted } = gatherSite(files.splice(0), { options, inputs, warn });
      build.site = site;
      return emitted;
    },
  });
  // For cache: what comes out for one file depends on the others, and on the disk.
  return Object.assign(stream, { inputs, cacheable: false });
}

function restoreStream(build: PageBuild, options: HtmlOptions): Transform {
  const files: VinylFile[] = [];
  const stream = new Stage({
    name: 'html',
    source: 'link or concat',
    onWarning: options.onWarning,
    needsBuffer: () => true,
    take: (file) => (file.isNull() ? file : void files.push(file)),
    // With no site, the first stream has failed and has said why.
    finish: (warn) => (build.site ? restoreSite(build.site, files.splice(0), { options, warn }) : []),
  });
  return Object.assign(stream, { cacheable: false });
}

export default html;
