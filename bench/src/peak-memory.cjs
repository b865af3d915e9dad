// Loaded before a contender. At its exit, writes the peak memory of the process and of its children, in kB.
const { existsSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');

process.on('exit', () => {
  // esbuild works in a child process, which only Linux lets us see.
  const threads = existsSync('/proc/self/task') ? readdirSync('/proc/self/task') : [];
  const children = threads.flatMap(
    (id) => readFileSync(`/proc/self/task/${id}/children`, 'utf8').match(/\d+/g) ?? [],
  );
  const peaks = children.map((id) =>
    Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1] ?? 0),
  );
  writeFileSync(
    process.env.PEAK_MEMORY_FILE,
    String(peaks.reduce((sum, peak) => sum + peak, process.resourceUsage().maxRSS)),
  );
});
