import type { Readable } from 'node:stream';
import { GalvatronError } from '#contracts';
import { destinationsOf, streamsAfter } from './pipes.js';
import { printWarning } from './reporter.js';

interface PausedStream {
  /** Weak, or a watcher would keep the files of every run that stalled. */
  stream: WeakRef<Readable>;
  plugin: string;
  name: string;
}

const NOT_READ =
  'nothing reads the last stream of its pipeline. Return that stream from the task, or call resume() on it';
const NOT_FINISHED =
  'a later stream stopped taking files. Look for a plugin that does not call its callback, or a pause()';

const pauses = new Set<PausedStream>();
let watchesExit = false;

/** Whether `stream` leads to a stream that is full and has no reader, and so will take no more files. */
export function leadsToUnreadStream(stream: Readable): boolean {
  return streamsAfter(stream).some((later) => {
    const state = later._readableState;
    if (!state || destinationsOf(later).length > 0) return false;
    const isFull = (state.length ?? state.buffered ?? 0) >= state.highWaterMark;
    return isFull && later.listenerCount('data') + later.listenerCount('readable') === 0;
  });
}

/** Node exits with code 0 when a pipeline has stalled. This prints a warning if `stream` still holds files then. */
export function warnIfStalledAtExit(stream: Readable, plugin: string, name: string): void {
  const pause = { stream: new WeakRef(stream), plugin, name };
  stream.on('pause', () => {
    if (stream.listenerCount('data') > 0 && !stream.readableEnded && !stream.destroyed) pauses.add(pause);
  });
  for (const event of ['resume', 'end', 'close']) stream.on(event, () => pauses.delete(pause));
  // A reader that fails is unpiped, and reports its own error. Node announces only some of the listeners that go.
  stream.on('removeListener', () =>
    process.nextTick(() => {
      if (stream.listenerCount('data') === 0) pauses.delete(pause);
    }),
  );

  // `process.exit()` skips `beforeExit`. It interrupts streams that are still moving.
  if (!watchesExit) process.once('beforeExit', () => process.once('exit', reportStalls));
  watchesExit = true;
}

function reportStalls(): void {
  const stalled = [...pauses].map((pause) => ({ ...pause, stream: pause.stream.deref() }));
  const streams = new Set<unknown>(stalled.map(({ stream }) => stream));
  const printed = new Set<string>();
  for (const { stream, plugin, name } of stalled) {
    // One stall holds back every stream before it. The last of them is the closest to the cause.
    if (stream && streamsAfter(stream).some((later) => streams.has(later))) continue;
    if (stream && stream.readableLength === 0) continue;
    const reason = `${name} still held files when the process ended, because ${causeOf(stream)}.`;
    if (!printed.has(reason)) printWarning(new GalvatronError(reason, { plugin, code: 'STREAM_STALLED' }));
    printed.add(reason);
  }
}

function causeOf(stream: Readable | undefined): string {
  if (!stream) return `${NOT_READ}. If it has a reader, ${NOT_FINISHED}`;
  return leadsToUnreadStream(stream) ? NOT_READ : NOT_FINISHED;
}
