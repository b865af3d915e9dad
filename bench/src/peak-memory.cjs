// Loaded before a contender. At its exit, writes the peak memory of the process and of its children, in kB.
// Only Linux shows both, and esbuild works in a child. Elsewhere it writes 0, and no figure is reported.
const { existsSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');

const read = (path) => readFileSync(`/proc/${path}`, 'utf8');
const childrenOf = (thread) => read(`self/task/${thread}/children`).match(/\d+/g) ?? [];
const peakOf = (id) => Number(/VmHWM:\s*(\d+)/.exec(read(`${id}/status`))?.[1] ?? 0);

process.on('exit', () => {
  const ids = existsSync('/proc/self/task')
    ? ['self', ...readdirSync('/proc/self/task').flatMap(childrenOf)]
    : [];
  writeFileSync(process.env.PEAK_MEMORY_FILE, String(ids.reduce((sum, id) => sum + peakOf(id), 0)));
});
