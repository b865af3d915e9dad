import type { TraceRecord, VinylFile } from '@galvatron/core';
import { Outputs } from '#libs/outputs';

/** What the build made, found by what it was before any plugin renamed it. */
export class BuiltFiles extends Outputs {
  /** The `publicPath` that trace had. */
  readonly publicPath: string | undefined;
  readonly #bySource = new Map<string, VinylFile>();

  constructor(files: (VinylFile & { trace?: TraceRecord })[]) {
    super(files);
    this.publicPath = files.find(({ trace }) => trace?.publicPath !== undefined)?.trace?.publicPath;
    for (const file of files) {
      const { trace, path } = file;
      // A source map that a plugin made by cloning a file still has that file's record.
      if (trace?.format === 'asset' && trace.byUrl && !path.endsWith('.map'))
        this.#bySource.set(trace.path, file);
    }
  }

  /** The file that a page names, by its real path. */
  madeFrom(source: string): VinylFile | undefined {
    return this.#bySource.get(source);
  }
}
