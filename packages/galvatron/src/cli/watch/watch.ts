import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { watch } from 'galvatron-watch';
import type { Command } from '../flags/arguments.js';
import { Attempt } from '../attempt.js';
import { build, finish } from '../build.js';
import { printProblem } from '../terminal/problems.js';
import { rememberingGlobalizer } from './remembering-globalizer.js';
import { takeEdits, type LastBuild } from './shortcut.js';

/** Builds now, and again whenever something that decided the last build or its error changes. */
export function buildOnChange(command: Command): void {
  const globalizer = rememberingGlobalizer();
  const isGlob = (name: string): boolean => /[*?[{(]/.test(name) && !existsSync(name);
  const named = command.operands.filter((name) => !isGlob(name)).map((name) => resolve(name));
  let last: LastBuild | undefined;
  let seesAllChanges = true;

  async function rebuild(): Promise<void> {
    const started = Date.now();
    const kept = last;
    last = undefined;
    if (!kept || !seesAllChanges || !(await takeEdits(kept, watcher.changes, command))) return buildInFull();
    await finish(kept.prepared, command, kept.attempt, globalizer, started);
    last = kept;
  }

  async function buildInFull(): Promise<void> {
    const since = Date.now();
    const present = named.filter((path) => existsSync(path));
    const absent = named.filter((path) => !present.includes(path));
    const attempt = new Attempt();
    try {
      const prepared = await build(command, attempt, globalizer);
      last = prepared && { prepared, attempt };
    } finally {
      const read = attempt.inputs.flatMap((inputs) => [...inputs.read]);
      const missing = attempt.inputs.flatMap((inputs) => [...inputs.missing]);
      watcher.setFiles([...present, ...read], { since, missing: [...absent, ...missing] });
    }
  }

  const watcher = watch(command.operands.filter(isGlob), rebuild, {
    delay: 5,
    onError(error) {
      if ('code' in error && error.code === 'WATCH_FAILED') seesAllChanges = false;
      printProblem('error', error);
    },
  });
  console.log('Watching for changes. Press Ctrl+C to stop.');
}
