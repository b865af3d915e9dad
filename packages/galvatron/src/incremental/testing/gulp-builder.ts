import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { runNode, startNode } from '../../testing/processes.js';

/** The development pipeline, with two plugins that edit in place all that they are given. It prints each build's result. */
const SCRIPT = `
  const { createHash } = require('node:crypto');
  const { readdirSync, readFileSync, rmSync, statSync } = require('node:fs');
  const { createRequire } = require('node:module');
  const { Transform } = require('node:stream');
  const { pipeline } = require('node:stream/promises');
  const load = createRequire(${JSON.stringify(join(import.meta.dirname, '../../../package.json'))});
  const [gulp, galv] = [load('gulp'), load('./dist/index.cjs')];
  const [folder, clockShift] = process.argv.slice(1);
  const now = Date.now;
  Date.now = () => now() + Number(clockShift);

  const meddle = () => new Transform({ objectMode: true, transform(file, _encoding, done) {
    const at = file.contents.indexOf('count0');
    if (at !== -1) file.contents[at + 6]++;
    file.sourceMap?.sources.forEach((source, index, all) => (all[index] = source + '!'));
    if (file.trace) file.trace.env.SEEN = (file.trace.env.SEEN ?? '').slice(0, 1) + file.trace.env.NODE_ENV;
    done(null, file);
  } });

  async function build() {
    const problems = [];
    const note = ({ message }) => problems.push(message);
    rmSync(folder, { recursive: true, force: true });
    await pipeline(
      gulp.src('src/main.tsx', { sourcemaps: true }),
      galv.trace({ prune: true, transform: galv.compile(), onWarning: note }),
      meddle(),
      galv.styles('app.css', { onWarning: note }),
      galv.globalize().on('warning', note),
      meddle(),
      galv.concat('app.js'),
      gulp.dest(folder, { sourcemaps: '.', encoding: false }),
    ).catch((error) => problems.push('Failed: ' + error.message));
    const hasFailed = problems.at(-1)?.startsWith('Failed');
    const names = hasFailed ? [] : readdirSync(folder, { recursive: true }).sort().filter((name) => statSync(folder + '/' + name).isFile());
    const outputs = names.map((name) => name + ' ' + createHash('sha256').update(readFileSync(folder + '/' + name)).digest('hex'));
    console.log(JSON.stringify({ problems, outputs }));
  }

  if (folder === 'clean') build();
  else require('node:readline').createInterface(process.stdin).on('line', async (line) => {
    if (line === 'build') return build();
    for (let round = 0; round < 3; round++) await new Promise((resolve) => setTimeout(resolve, 20, gc()));
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    console.log(heapUsed + arrayBuffers);
  });
`;

/** A process that stays, as a watcher's does. With `clockShift`, every file seems that many milliseconds older. */
export function startBuilder(root, clockShift) {
  const { child } = startNode(root, '--expose-gc', '-e', SCRIPT, 'dist', String(clockShift));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const ask = async (line) => {
    child.stdin.write(`${line}\n`);
    return JSON.parse((await lines.next()).value);
  };
  return { build: () => ask('build'), bytesInUse: () => ask('measure') };
}

export async function buildInNewProcess(root) {
  return JSON.parse(await runNode(root, '-e', SCRIPT, 'clean', '0'));
}
