import type { Reporter } from 'vitest/node';

/** Lists the tests that were skipped. With FORBID_SKIPS set, one skip fails the run. */
export const skipReporter: Reporter = {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests('skipped')]);
    const forbidden = Boolean(process.env.FORBID_SKIPS);
    for (const test of skipped) {
      const result = test.result();
      const reason = result.state === 'skipped' ? result.note : undefined;
      // Tests left out by a name filter have no reason, and nobody needs them listed.
      if (reason || forbidden) console.log(`Skipped: ${test.fullName} (${reason ?? 'no reason given'})`);
    }
    if (forbidden && skipped.length > 0) process.exitCode = 1;
  },
};
