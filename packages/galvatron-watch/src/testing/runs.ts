import { relative, sep } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { watch } from '../index.js';

export const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });

/** Starts a watcher that logs each run as a list such as `['change src/a.js']`, and waits for its first. */
export async function watching(cwd, globs, { task = () => {}, ...options } = {}) {
  const runs = [];
  const errors = [];
  let read = 0;
  const logged = (done) => {
    runs.push(watcher.changes.map(({ type, path }) => `${type} ${relative(cwd, path).replaceAll(sep, '/')}`));
    const result = task(done);
    return task.length > 0 ? result : (result ?? done());
  };
  const watcher = watch(globs, logged, { cwd, onError: (error) => errors.push(error), ...options });
  onTestFinished(() => watcher.close());
  await until(() => runs[0].length);

  /** Waits for a change that matches, and gives all that have been seen since the last call. */
  async function saw(change) {
    const seen = () => runs.slice(read).flat();
    await until(() => {
      if (!seen().some((line) => line.match(change))) throw new Error(`No ${change} in [${seen()}]`);
    });
    const all = [...new Set(seen())];
    read = runs.length;
    return all;
  }
  return { watcher, runs, errors, saw };
}
