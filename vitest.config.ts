import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { LongFirst } from './tooling/long-first.js';
import { skipReporter } from './tooling/skip-reporter.js';
import projects from './vitest.workspace.js';

export default defineConfig({
  test: {
    projects,
    reporters: ['default', skipReporter],
    // Many tests wait for a watcher, the disk or the registry. One more worker uses that time.
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: LongFirst },
  },
});
