import type { Readable } from 'node:stream';
import { setInterval, clearInterval } from 'node:timers';
import { leadsToUnreadStream } from '@galvatron/core';

const CHECK_EVERY_MS = 50;

/** The streams that wait for their reader, each with the function that lets it go on. */
const blocked = new Map<Readable, () => void>();
let timer: NodeJS.Timeout | undefined;

/**
 * Calls `goOn` once it is clear that the reader of `stream` will never ask for more, because a plugin further on
 * is full and nobody reads it. No event tells of that, so we look from time to time, and before the process ends.
 */
export function goOnIfUnread(stream: Readable, goOn: () => void): void {
  blocked.set(stream, goOn);
  if (timer) return;
  timer = setInterval(check, CHECK_EVERY_MS).unref();
  process.on('beforeExit', check);
}

export function stopWaiting(stream: Readable): void {
  blocked.delete(stream);
}

function check(): void {
  for (const [stream, goOn] of [...blocked]) {
    if (leadsToUnreadStream(stream)) goOn();
  }
  if (blocked.size > 0) return;
  clearInterval(timer);
  timer = undefined;
  process.off('beforeExit', check);
}
