import type { Import, SourceMap, TracedFile, TraceRecord, VinylFile } from '@galvatron/core';
import { recordOf } from '@galvatron/core/bundle';
import { copyData, isSameData, Memory } from '#libs/memory';

interface Remembered {
  contents: Buffer;
  facts: [record: TraceRecord, imports: Import[] | undefined, map: SourceMap | undefined];
  output: { contents: Buffer; sourceMap: SourceMap | undefined };
}

const memory = new Memory<Remembered>();

/**
 * The files that one stream has rewritten, for the next stream in this process. A result is reused only for the same
 * path, options, contents, record and source map. Plugins edit files in place, so all that is kept is a copy.
 */
export class LastResults {
  readonly #build = memory.begin();
  readonly #entries: string[] = [];
  #lastPath: string | undefined;

  /** `rewrite` returns whether its result may be kept. `settings` must hold all else that the result depends on. */
  reuseOr(file: VinylFile, settings: string, rewrite: () => boolean): void {
    const record = recordOf(file);
    if (record.entry) this.#entries.push(record.path);
    this.#lastPath = record.path;

    const key = settings + file.path;
    const contents = file.contents as Buffer;
    const facts: Remembered['facts'] = [record, (file as Partial<TracedFile>).imports, file.sourceMap];
    const known = this.#build.get(key);
    if (known && known.contents.equals(contents) && isSameData(known.facts, facts)) {
      file.contents = Buffer.from(known.output.contents);
      if (known.output.sourceMap) file.sourceMap = copyData(known.output.sourceMap);
    } else if (rewrite()) {
      const output = { contents: Buffer.from(file.contents as Buffer), sourceMap: copyData(file.sourceMap) };
      const size = contents.length + output.contents.length + (file.sourceMap?.mappings.length ?? 0);
      this.#build.set(key, { contents: Buffer.from(contents), facts: copyData(facts), output }, size);
    }
  }

  finish(): void {
    if (this.#lastPath !== undefined)
      this.#build.finish(this.#entries.length > 0 ? this.#entries : [this.#lastPath]);
  }
}
