import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { project } from '#testing/project';
import { expect, test } from 'vitest';
import { COMMAND } from './testing/command.js';
import { installed } from './testing/installed.js';
import { start } from './testing/processes.js';

/** Runs Node with a small heap, and ends it after a time that only a hang would take. */
async function capped(cwd, ...args) {
  const running = start(process.execPath, ['--max-old-space-size=128', ...args], { cwd, timeout: 30_000 });
  return { code: await running.exited, output: running.output };
}

const refusal = (message) => ({ code: 1, output: expect.stringContaining(message) });

test.for(['main.js', 'big.js'])(
  'a script over the size limit is refused, from the entry %s',
  async (entry) => {
    const root = project({ 'main.js': `require('./big')`, 'big.js': '' });
    truncateSync(join(root, 'big.js'), 129 * 1024 * 1024);
    expect(await capped(root, COMMAND, entry, '-o', 'out.js')).toEqual(
      refusal('big.js: The file has 129 MiB, and the limit for a module is 128 MiB'),
    );
  },
);

/** Ends with the code 2 if the process ever held as much as half of the entry. */
const WATCH_MEMORY = `process.on('exit', () => { if (process.resourceUsage().maxRSS > 768 * 1024) process.exitCode = 2 })`;

test.for([
  ['the command', [COMMAND, 'big.js', '-o', 'out.js'], '1536 MiB'],
  ['trace(globs)', ['-e', `require('galvatron').trace('big.js')`], '1536 MiB'],
  ...['trace', 'globalize'].map((name) => [
    `${name}, as a stream`,
    [
      '-e',
      `require('gulp').src('big.js', { buffer: false, encoding: false }).pipe(require('galvatron').${name}())`,
    ],
    'more than 128 MiB',
  ]),
])('a huge entry is refused before it is read by %s', async ([, args, size]) => {
  const root = project({ ...installed('gulp'), 'big.js': '', 'watch.cjs': WATCH_MEMORY });
  truncateSync(join(root, 'big.js'), 1536 * 1024 * 1024);
  expect(await capped(root, '-r', './watch.cjs', ...args)).toEqual(refusal(`big.js: The file has ${size}`));
});

test.for(
  [
    ['main.js', `define(${'['.repeat(300_000)}${']'.repeat(300_000)})`],
    ['main.js', `export let a; a = ${'('.repeat(300_000)}1${')'.repeat(300_000)}`],
    ['main.js', `export default ${'<a>'.repeat(100_000)}${'</a>'.repeat(100_000)}`],
    ['main.js', `define(a${'+"a, b"'.repeat(50_000)})`],
    ['main.js', `define(${'["]",'.repeat(50_000)}${']'.repeat(50_000)})`],
    ['main.js', `define(a${'>a'.repeat(50_000)})`],
    ['main.js', `var a = ${'["]",'.repeat(50_000)}${']'.repeat(50_000)}`],
    ['main.ts', `let a = ${'["]",'.repeat(50_000)}${']'.repeat(50_000)}`],
    ['main.ts', `let a = ${'['.repeat(300_000)}${']'.repeat(300_000)}`],
    ['main.ts', `let a: ${'A<'.repeat(300_000)}B${'>'.repeat(300_000)}`],
  ].map(([name, source]) => [name, source.slice(0, 24), source]),
)('%s that nests too deeply is refused: %s…', async ([name, , source]) => {
  expect(await capped(project({ [name]: source }), COMMAND, name, '-o', 'out.js')).toEqual(
    refusal(`${name}: The script nests too deeply to be read. The limit is 4000 levels.`),
  );
});

const ours = (folder) => JSON.stringify(fileURLToPath(new URL(`../../${folder}`, import.meta.url)));
const NESTED = `'{a,'.repeat(5000) + '}'.repeat(5000)`;
const EXPLOSIVE = `'{a,b}'.repeat(100)`;

test.for([
  [`require(${ours('vinyl-fs')}).src(${EXPLOSIVE}).resume()`, 'expand to more than 10000 patterns'],
  [`require(${ours('vinyl-fs')}).src('{1..999999999}').resume()`, 'expand to more than 10000 patterns'],
  [`require(${ours('vinyl-fs')}).src(${NESTED}).resume()`, 'opens more than 500 brackets'],
  [`require(${ours('gulp-if')})(${EXPLOSIVE}, new stream.PassThrough())`, 'more than 10000 patterns'],
  [`require('galvatron').trace(${EXPLOSIVE})`, 'No file matches'],
  [`require('galvatron').trace('{1..999999999}')`, 'more than 10000 patterns'],
  [`require('galvatron').trace(${NESTED})`, 'opens more than 500 brackets'],
  [`require('galvatron').trace('a.js').filter({ origin: ${NESTED} })`, 'opens more than 500 brackets'],
  [`require('galvatron').watch(${NESTED}, () => {})`, 'opens more than 500 brackets'],
  [`require('galvatron').cache.expire(${NESTED})`, 'opens more than 500 brackets'],
  [`require('galvatron').cache('a', () => {}, { inputs: ${NESTED} })`, 'opens more than 500 brackets'],
])('a glob that would explode is refused: case %#', async ([code, message]) => {
  expect(await capped(project({ ...installed(), 'a.js': '' }), '-e', code)).toEqual(refusal(message));
});

test.skipIf(process.platform === 'win32')(
  'loops of links end, in the command and in trace(globs)',
  async () => {
    const root = project({
      ...installed(),
      'src/main.js': `require('./up/src/up/src/main.js'); require('./a.js')`,
      'src/up': { linkTo: '..' },
      'src/a.js': { linkTo: 'b.js' },
      'src/b.js': { linkTo: 'a.js' },
    });
    expect(await capped(root, COMMAND, 'src/main.js', '-o', 'out.js')).toEqual(
      refusal("Cannot find './a.js'"),
    );
    expect(
      await capped(root, '-e', `require('galvatron').trace(['src/**/main.js', '!**/node_modules'])`),
    ).toEqual(refusal("Cannot find './a.js'"));
  },
);
