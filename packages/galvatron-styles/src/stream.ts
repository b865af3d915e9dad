import type { Transform } from 'node:stream';
import { Stage } from '#libs/stream';
import { build } from './build.js';
import { isAsset, isSheet, type StreamFile } from './file-kinds.js';
import type { Inputs } from '#libs/resolve';
import { withMemory } from './memory.js';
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
  const stream = new Stage({
    name: 'styles',
    source: 'trace or gulp.src',
    onWarning: settings.onWarning,
    needsBuffer: settings.hash ? isAsset : isSheet,
    take: (file) => void files.push(file),
    finish: (warn) =>
      withMemory(files, settings, (memory) => build(files.splice(0), { settings, inputs, memory, warn })),
  });
  return Object.assign(stream, { inputs, cacheable: false as const });
}
