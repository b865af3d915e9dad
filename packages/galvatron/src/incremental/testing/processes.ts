import { spawn } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';

const umbrella = new URL('../../../', import.meta.url);

export const installedAt = (name) => realpathSync(new URL(`node_modules/${name}`, umbrella));

/** The links that give a project the built `galvatron`, and these of its development dependencies. */
export const installed = (...names) => ({
  'node_modules/galvatron': { linkTo: fileURLToPath(umbrella) },
  ...Object.fromEntries(names.map((name) => [`node_modules/${name}`, { linkTo: installedAt(name) }])),
});

export const until = (check) => vi.waitFor(check, { timeout: 50_000, interval: 10 });

/** Starts a program that is ended with the test. `output` gathers both of its streams. */
export function start(program, args, options) {
  const child = spawn(program, args, options);
  const exited = new Promise((resolve) => child.on('close', (code, signal) => resolve(code ?? signal)));
  const running = { child, exited, output: '' };
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (running.output += text));
  }
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await exited;
  });
  return running;
}

export const startNode = (cwd, ...args) => start(process.execPath, args, { cwd });

/** Runs Node to a successful end, and gives what it printed. */
export async function runNode(cwd, ...args) {
  const running = startNode(cwd, ...args);
  const code = await running.exited;
  if (code !== 0) throw new Error(`Exited with ${code}:\n${running.output}`);
  return running.output;
}

/** `src/main.js` and the modules that it imports. The bundle passes the sum of their numbers to `out`. */
export function modules(count) {
  const numbers = Array.from({ length: count - 1 }, (_, index) => index + 1);
  return {
    ...Object.fromEntries(numbers.map((n) => [`src/m${n}.js`, `export default (() => ${n})();\n`])),
    'src/main.js': `${numbers.map((n) => `import m${n} from './m${n}';\n`).join('')}out(${numbers.map((n) => `m${n}`).join(' + ')});\n`,
  };
}
