import type { Transform } from 'node:stream';
import type { TracedFile } from '@galvatron/core';
import { isScript } from '@galvatron/core/bundle';
import type { MaybeTraced } from '#libs/graph';
import { Stage } from '#libs/stream';
import { isBuffered } from '#libs/text';
import { PLUGIN } from './errors.js';
import { globalizeFile, type Context } from './globalize-file.js';
import { createScanner } from './libraries.js';
import { LastResults } from './memory.js';
import type { GlobalizeOptions } from './options.js';
import { WorkerBundles } from './workers.js';

export function globalizeStream(options: GlobalizeOptions): Transform {
  const lastResults = options.remember === false ? undefined : new LastResults(options.remember);
  const tools = { options, lastResults, plugin: PLUGIN, scanner: createScanner() };
  let context: Context | undefined;
  const workers = new WorkerBundles();
  const stream = new Stage({
    name: 'globalize',
    source: 'trace',
    failsByFile: true,
    needsBuffer: isScript,
    take(file: MaybeTraced, warn) {
      if (!isBuffered(file) || !isScript(file)) return file;
      context ??= { ...tools, warn };
      workers.add(file, context);
      if (file.trace?.worker?.only) return undefined;
      globalizeFile(file, context);
      return file;
    },
    finish() {
      lastResults?.finish();
      return workers.finish();
    },
  });
  // For cache: a worker's bundle is made from many files, so each of them must really come through.
  return Object.assign(stream, { cacheable: (file: Partial<TracedFile>) => !file.trace?.worker });
}
