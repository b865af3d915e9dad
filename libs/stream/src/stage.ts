import { Transform, type TransformCallback } from 'node:stream';
import { isVinyl, type VinylFile } from '#contracts';
import { errorsOf, type Warn } from '#libs/errors';
import { bufferContents } from '#libs/text';
import { beforeCompiling, compilationOf, type Compilation } from './compilation.js';
import { Reporter } from './reporter.js';

/** What sets one stage apart from the others. */
export interface StageSteps {
  /** The stage as users call it, as in `trace`. */
  name: string;
  /** Where its files usually come from, for the error about anything else. */
  source: string;
  /** Receives each warning. Default: emit `warning`, or print it when nobody listens. */
  onWarning?: Warn;
  /** Set when each file stands alone, so that one that fails does not stop the others. */
  failsByFile?: true;
  /** Whether a file whose contents are a stream must be read into a buffer first. */
  needsBuffer(file: VinylFile): boolean;
  /** Takes one file, and gives the file to emit at once, if there is one. */
  take(file: VinylFile, warn: Warn): VinylFile | undefined | void;
  /** Gives the files to emit after the last one has come. */
  finish(warn: Warn): Iterable<VinylFile> | Promise<Iterable<VinylFile>>;
}

/**
 * The stream around a stage. Part of a result would make a broken site, so after a failure `finish` does not run.
 * The stream still ends, so that gulp-plumber can keep a watcher going.
 */
export class Stage extends Transform {
  readonly #steps: StageSteps;
  readonly #plugin: string;
  readonly #reporter = new Reporter(this);
  readonly #warn: Warn;
  readonly #failures: unknown[] = [];
  readonly #compilations = new Map<string, Compilation>();

  constructor(steps: StageSteps) {
    super({ objectMode: true });
    this.#steps = steps;
    this.#plugin = `galvatron-${steps.name}`;
    const warn: Warn = steps.onWarning ?? ((warning) => this.#reporter.warn(warning));
    this.#warn = (warning) => warn(beforeCompiling(warning, this.#compilations));
  }

  override _transform(file: unknown, _encoding: string, done: TransformCallback): void {
    if (!isVinyl(file)) {
      const reason = `${this.#steps.name} takes vinyl files, such as those from ${this.#steps.source}.`;
      return this.#fileFailed(errorsOf(this.#plugin)('NOT_A_FILE', reason), done);
    }
    if (Buffer.isBuffer(file.contents) || !file.isStream() || !this.#steps.needsBuffer(file))
      return this.#take(file, done);
    afterSettling(
      bufferContents(file, this.#plugin),
      () => this.#take(file, done),
      (error) => this.#fileFailed(error, done),
    );
  }

  override _flush(done: TransformCallback): void {
    afterSettling(
      this.#finish(),
      (files) => {
        for (const file of files) this.push(file);
        done();
      },
      (error) => {
        this.#fail(error);
        done();
      },
    );
  }

  async #finish(): Promise<Iterable<VinylFile>> {
    if (this.#failures.length > 0) throw this.#failures[0];
    return this.#steps.finish(this.#warn);
  }

  #take(file: VinylFile, done: TransformCallback): void {
    const compilation = compilationOf(file);
    if (compilation) this.#compilations.set(file.path, compilation);
    let emitted: VinylFile | undefined | void;
    try {
      emitted = this.#steps.take(file, this.#warn);
    } catch (error) {
      return this.#fileFailed(error, done);
    }
    done(null, emitted);
  }

  #fileFailed(error: unknown, done: TransformCallback): void {
    if (this.#steps.failsByFile) this.#fail(error);
    else this.#failures.push(error);
    done();
  }

  #fail(error: unknown): void {
    this.#reporter.fail(beforeCompiling(error, this.#compilations));
  }
}

/** Calls back outside the promise, so that what a listener throws is not taken for the stage's own failure. */
function afterSettling<Value>(
  promise: Promise<Value>,
  onValue: (value: Value) => void,
  onError: (error: unknown) => void,
): void {
  promise.then(
    (value) => process.nextTick(onValue, value),
    (error: unknown) => process.nextTick(onError, error),
  );
}
