import { setImmediate } from 'node:timers';

const SLICE_SECONDS = 0.01;

let lastYield = process.uptime();

/** Small synchronous calls beat the thread pool, but timers and sockets must get a turn between them. */
export function isYieldDue(): boolean {
  return process.uptime() - lastYield >= SLICE_SECONDS;
}

export async function yieldToEventLoop(): Promise<void> {
  await new Promise((resolve) => setImmediate(resolve));
  lastYield = process.uptime();
}
