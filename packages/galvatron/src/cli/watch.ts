import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { watch } from 'galvatron-watch';
import { BuildContext } from './build-context.js';
import { build } from './build.js';
import type { Command } from './flags/arguments.js';
import { printProblem } from './terminal/problems.js';

/** Builds now, and again whenever something that decided the last build or its error changes. */
export async function buildOnChange(command: Command): Promise<void> {
  const hot = command.hot && (await (await import('./hot-updates.js')).startHotUpdates(command));
  const isGlob = (name: string): boolean => /[*?[{(]/.test(name) && !existsSync(name);
  const named = command.operands.filter((name) => !isGlob(name)).map((name) => resolve(name));
  // A build that failed may not have reached every trace, and a watcher that failed misses changes.
  let hasBuilt = false;
  let seesAllChanges = true;

  async function rebuild(): Promise<void> {
    const since = Date.now();
    const present = named.filter((path) => existsSync(path));
    const absent = named.filter((path) => !present.includes(path));
    const context = new BuildContext(
      hasBuilt && seesAllChanges ? watcher.changes.map(({ path }) => path) : undefined,
    );
    hasBuilt = false;
    try {
      if (hot) await hot.run((sendUpdate) => build(command, Object.assign(context, { sendUpdate })));
      else await build(command, context);
      hasBuilt = true;
    } finally {
      const read = context.streams.flatMap(({ inputs }) => [...inputs.read]);
      const missing = context.streams.flatMap(({ inputs }) => [...inputs.missing]);
      watcher.setFiles([...present, ...read], { since, missing: [...absent, ...missing] });
    }
  }

  const watcher = watch(command.operands.filter(isGlob), rebuild, {
    delay: 0,
    onError(error) {
      if ('code' in error && error.code === 'WATCH_FAILED') seesAllChanges = false;
      printProblem('error', error);
      hot?.showError(error);
    },
  });
  console.log('Watching for changes. Press Ctrl+C to stop.');
}
