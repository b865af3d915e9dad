import { soon } from './page.js';

const deferred: (() => void)[] = [];

/** Runs a task when the entry has run, or soon if it already has. */
export function defer(task: () => void): void {
  deferred.push(task);
  soon(runDeferred);
}

export function runDeferred(): void {
  for (let task = deferred.shift(); task; task = deferred.shift()) task();
}
