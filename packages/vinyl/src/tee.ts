import type { Readable } from 'node:stream';

/** Any stream at all: only Node's own have every member of `Readable`. */
type Source = NodeJS.ReadableStream & Partial<Omit<Readable, keyof NodeJS.ReadableStream>>;

/** One step of the source: a chunk, its end (a `null` chunk) or its failure. Empty until `next` is set. */
interface RecordedStep {
  chunk?: unknown;
  error?: Error;
  next?: RecordedStep;
}

/**
 * Splits a stream in two. The faster copy sets the pace, because the other may never be read: gulp-rename
 * keeps the clone and drops the file. Only a copy refers to the chunks that it has yet to read, so those of a
 * dropped copy are collected with it.
 */
export function tee(source: NodeJS.ReadableStream, path: string | null): [Readable, Readable] {
  const recording = new Recording(source, path);
  return [replay(recording), replay(recording)];
}

const dropped = new FinalizationRegistry<Recording>((recording) => recording.release());

function replay(recording: Recording): Readable {
  // Few builds clone a stream, so node:stream stays out of start-up.
  const { Readable } = process.getBuiltinModule('node:stream');
  let link = recording.tail;

  function read(): void {
    if (copy.destroyed) return;
    const { chunk, error, next } = link;
    if (!next) return recording.request(read);
    link = next;
    if (error) copy.destroy(error);
    else copy.push(chunk);
  }

  const copy = new Readable({
    objectMode: !recording.yieldsBytes,
    read,
    destroy(error, done): void {
      link = {};
      dropped.unregister(copy);
      recording.release();
      done(error);
    },
  });
  dropped.register(copy, recording, copy);
  return copy;
}

/** Reads the source on request into a linked list, of which it keeps the tail alone. */
class Recording {
  tail: RecordedStep = {};
  readonly yieldsBytes: boolean;
  readonly #source: Source;
  #requests: (() => void)[] = [];
  #copies = 2;
  #isListening = false;
  #isOver = false;

  constructor(source: Source, path: string | null) {
    this.#source = source;
    this.yieldsBytes = source.readableObjectMode === false && !source.readableEncoding;
    const fail = (reason: string): void =>
      this.#append(null, source.errored ?? new Error(`The contents of ${path ?? 'a file'} ${reason}.`));

    source.on('end', () => this.#append(null));
    source.on('error', (error: Error) => this.#append(null, error));
    source.on('close', () => fail('were closed before their end'));
    if (source.destroyed || source.readableEnded) fail('were read or closed before it was cloned');
    else if (isFlowing(source)) this.#listen();
  }

  /** Calls `ready` once the tail is filled. */
  request(ready: () => void): void {
    this.#requests.push(ready);
    if (!this.#isListening) this.#listen();
    this.#source.resume?.();
  }

  /** Closes the source once neither copy can be read. */
  release(): void {
    if (--this.#copies === 0 && !this.#isOver) this.#source.destroy?.();
  }

  #listen(): void {
    this.#isListening = true;
    this.#source.on('data', (chunk: unknown) => {
      if (this.#requests.length === 0) this.#source.pause?.();
      this.#append(chunk);
    });
  }

  #append(chunk: unknown, error?: Error): void {
    if (this.#isOver) return;
    const next = {};
    Object.assign(this.tail, { chunk, error, next });
    if (chunk === null) this.#isOver = true;
    else this.tail = next;
    for (const ready of this.#requests.splice(0)) ready();
  }
}

/** Whether chunks may come before they are asked for. A stream with no `read` predates asking. */
function isFlowing(source: Source): boolean {
  const streamx = source.constructor as { isPaused?(stream: unknown): boolean };
  return source.readableFlowing === true || !source.read || streamx.isPaused?.(source) === false;
}
