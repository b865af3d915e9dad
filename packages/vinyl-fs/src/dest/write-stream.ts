import { closeSync, openSync, readSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { pipeline, Writable, type Readable } from 'node:stream';
import type { Converter } from '../encoding.js';
import { misuse, naming } from '../errors.js';
import { Draft, needsRewrite, writeAll } from './draft.js';
import { rewrite } from './rewrite.js';
import type { Target } from './target.js';

/** A stream may fail half way, or come from the very file that it replaces, so it goes to a draft first. */
export async function writeStream(
  target: Target,
  contents: NodeJS.ReadableStream,
  converter: Converter | undefined,
  signal: AbortSignal,
): Promise<Stats> {
  const { readableEnded, readableDidRead } = contents as Readable;
  if (readableEnded && readableDidRead) {
    throw misuse(`The contents stream has already been read to its end: ${target.path}`, target.path);
  }
  const named = <Result>(step: () => Result): Result => {
    try {
      return step();
    } catch (error) {
      throw naming(target.path, error);
    }
  };

  let draft: Draft | undefined;
  try {
    const { descriptor } = (draft = named(() => openDraft(target)));
    const write = (bytes: Buffer): void => named(() => writeAll(descriptor, bytes));
    await drain(contents, (chunk) => write(converter ? converter.write(chunk) : chunk), signal);
    if (converter) write(converter.end());
    return named(() => commit(draft as Draft, target));
  } catch (error) {
    if (!draft) (contents as Partial<Readable>).destroy?.();
    throw error;
  } finally {
    draft?.release();
  }
}

function openDraft(target: Target): Draft {
  const { path, method, metadata } = target;
  try {
    return Draft.temporary(dirname(path), method === 'rewrite' ? 0o600 : metadata.mode);
  } catch (error) {
    if (method === 'create' || !needsRewrite(error)) throw error;
    target.method = 'rewrite';
    return Draft.temporary(process.getBuiltinModule('node:os').tmpdir(), 0o600);
  }
}

function drain(
  contents: NodeJS.ReadableStream,
  write: (chunk: Buffer) => void,
  signal: AbortSignal,
): Promise<void> {
  const sink = new Writable({
    signal,
    write(chunk, _encoding, done) {
      try {
        write(chunk);
      } catch (error) {
        return done(error as Error);
      }
      done();
    },
  });
  return new Promise((resolve, reject) =>
    pipeline(contents, sink, (error) => (error ? reject(error) : resolve())),
  );
}

function commit(draft: Draft, target: Target): Stats {
  if (target.method !== 'rewrite') {
    try {
      return draft.keepAs(target.path, target.metadata);
    } catch (error) {
      if (target.method === 'create' || !needsRewrite(error)) throw error;
    }
  }
  const descriptor = openSync(draft.path, 'r');
  try {
    return rewrite(target, chunksOf(descriptor));
  } finally {
    closeSync(descriptor);
  }
}

function* chunksOf(descriptor: number): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(2 ** 16);
  for (let length; (length = readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, length);
}
