/** How often a long test repeats its step: `quick` times by default, and `full` times with FULL_RUNS set, as in CI. */
export const runs = ({ quick, full }: { quick: number; full: number }): number =>
  process.env.FULL_RUNS ? full : quick;
