import type { Import, SourceMap, TraceRecord } from '@galvatron/core';
import { recordOf } from '@galvatron/core/bundle';
import type { MaybeTraced } from '#libs/graph';
import { copierFor, isSameBytes, isSameData, Memory, type Copier, type Remember } from '#libs/memory';
import type { Buffered } from '#libs/text';

interface Result {
  settings: string;
  contents: Buffer;
  record: TraceRecord;
  imports: Import[] | undefined;
  sourceMap: SourceMap | undefined;
  output: { contents: Buffer; sourceMap: SourceMap | undefined };
}

/** A file may be in a page's bundle and in a worker's, or in a library of two formats. */
const RESULTS_PER_FILE = 4;

const memory = new Memory<Result[]>();

/**
 * The files that one stream has rewritten, for the next stream in this process. A result is reused only for the same
 * path, options, contents, record and source map.
 */
export class LastResults {
  readonly #build = memory.begin();
  readonly #copy: Copier;
  readonly #entries: string[] = [];
  #lastPath: string | undefined;

  constructor(remember: Remember | undefined) {
    this.#copy = copierFor(remember);
  }

  /** `rewrite` returns whether its result may be kept. `settings` must hold all else that the result depends on. */
  reuseOr(file: Buffered<MaybeTraced>, settings: string, rewrite: () => boolean): void {
    const record = recordOf(file);
    if (record.entry) this.#entries.push(record.path);
    this.#lastPath = record.path;

    const { path, contents, imports, sourceMap } = file;
    const copy = this.#copy;
    const results = this.#build.get(path) ?? [];
    const isAlike = (result: Result): boolean =>
      result.settings === settings && result.record.entry === record.entry;
    const known = results.find(isAlike);
    const isCurrent =
      known &&
      isSameBytes(known.contents, contents) &&
      isSameData(known.record, record) &&
      isSameData(known.imports, imports) &&
      isSameData(known.sourceMap, sourceMap);
    if (isCurrent) {
      file.contents = copy.bytes(known.output.contents);
      if (sourceMap) file.sourceMap = copy.data(known.output.sourceMap);
    } else if (rewrite()) {
      const output = { contents: copy.bytes(file.contents), sourceMap: copy.data(file.sourceMap) };
      const result = {
        settings,
        contents: copy.bytes(contents),
        ...copy.data({ record, imports, sourceMap }),
        output,
      };
      const kept = [result, ...results.filter((other) => other !== known)].slice(0, RESULTS_PER_FILE);
      this.#build.set(
        path,
        kept,
        kept.length * (contents.length * 2 + (file.sourceMap?.mappings.length ?? 0)),
      );
    }
  }

  finish(): void {
    if (this.#lastPath !== undefined)
      this.#build.finish(this.#entries.length > 0 ? this.#entries : [this.#lastPath]);
  }
}
