import { Transform, type TransformCallback } from 'node:stream';
import { isVinyl, Reporter, type TracedFile, type VinylFile } from '@galvatron/core';
import { bufferContents } from '@galvatron/core/scan';
import { PLUGIN, traceError } from './errors.js';
import { settle, type TraceOptions } from './options/options.js';
import { noInputs } from '#libs/resolve';
import { retrace } from './rebuild/retrace.js';
import { createContext, type TraceContext } from './context.js';
import { traceGraph, type Traced } from './trace-graph.js';
import { finishAsync } from './work.js';

/** Gathers the entries, then emits their graph. It waits for all of them, since one may import another. */
export class TraceStream extends Transform {
  /** Complete once the stream has ended or failed. */
  readonly inputs = noInputs();
  readonly #reporter = new Reporter(this);
  readonly #options: TraceOptions;
  readonly #entries: VinylFile[] = [];
  #failure: unknown;
  #keepsGraph = false;
  #kept: { traced: Traced; context: TraceContext } | undefined;

  constructor(options: TraceOptions) {
    super({ objectMode: true });
    this.#options = options;
  }

  /**
   * Keeps the graph once the stream has ended, and gives a function that takes the paths of edited files. That gives
   * their new files, or undefined if only a new trace can tell what follows from the edits. The first trace must
   * have had no warnings, and `transform` must depend on no file that was edited but its own.
   * @internal For the command's `--watch`.
   */
  retracer(): (paths: string[]) => Promise<TracedFile[] | undefined> {
    this.#keepsGraph = true;
    return async (paths) => this.#kept && finishAsync(retrace(paths, this.#kept.traced, this.#kept.context));
  }

  override _transform(file: unknown, _encoding: string, done: TransformCallback): void {
    if (!isVinyl(file)) {
      this.#failure ??= traceError('NOT_A_FILE', 'trace takes vinyl files, such as those from gulp.src.');
      return done();
    }
    if (file.isNull()) return done(null, file);
    this.#entries.push(file);
    if (!file.isStream()) return done();
    bufferContents(file, PLUGIN)
      .catch((error: unknown) => {
        this.#failure ??= error;
      })
      .then(() => done());
  }

  override _flush(done: TransformCallback): void {
    // Leave the promise first, so that what a listener throws is not taken for our own failure.
    this.#trace().then(
      (files) => process.nextTick(() => this.#finish(files, done)),
      (error: unknown) => process.nextTick(() => this.#fail(error, done)),
    );
  }

  async #trace(): Promise<Iterable<VinylFile>> {
    if (this.#failure) throw this.#failure;
    const settings = settle(this.#options, this.#entries[0]?.cwd ?? process.cwd());
    const context = createContext(
      settings,
      this.#options.onWarning ?? ((warning) => this.#reporter.warn(warning)),
      this.inputs,
    );
    const traced = await finishAsync(traceGraph(this.#entries.splice(0), context));
    if (this.#keepsGraph) this.#kept = { traced, context };
    return traced.files.values();
  }

  #finish(files: Iterable<VinylFile>, done: TransformCallback): void {
    for (const file of files) this.push(file);
    done();
  }

  /** Part of a graph would make a broken bundle, so nothing is emitted. The stream still ends, for gulp-plumber. */
  #fail(error: unknown, done: TransformCallback): void {
    this.#reporter.fail(error);
    done();
  }
}
