import { setImmediate } from 'node:timers';

const SLICE_SECONDS = 0.01;

let lastTurn = process.uptime();

/** Small synchronous calls beat the thread pool, but timers and sockets must get a turn between them. */
export function isTurnDue(): boolean {
  return process.uptime() - lastTurn >= SLICE_SECONDS;
}

export async function giveTurn(): Promise<void> {
  await new Promise((resolve) => setImmediate(resolve));
  lastTurn = process.uptime();
}
