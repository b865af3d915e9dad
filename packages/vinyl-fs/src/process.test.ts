// These tests need a process of their own, so they build the package.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freshBuild } from '#testing/fresh-build';
import { project } from '#testing/project';
import { expect, test } from 'vitest';
import { named, tree } from './testing/files.js';

const home = freshBuild('vinyl-fs');
const prelude = `
  const { src, dest } = require(${JSON.stringify(home)});
  const report = (value) => console.log(JSON.stringify(value));
  const fail = ({ code, message }) => report({ code, message });
`;

async function run(cwd, script, limits = 'true') {
  const command = [
    '-c',
    `${limits} && exec "$0" --throw-deprecation --pending-deprecation -e "$1"`,
    process.execPath,
    prelude + script,
  ];
  const { stdout } = await promisify(execFile)('sh', command, { cwd });
  return stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

test('require gives src, dest and symlink and nothing else', async () => {
  expect(await run(project(), `report(Object.keys(require(${JSON.stringify(home)})))`)).toEqual([
    ['src', 'dest', 'symlink'],
  ]);
});

test.each([
  [`'a.js'`, []],
  [`'\\\\[id\\\\].js'`, []],
  [`'*.js'`, ['minimatch']],
  [`'a.js', { encoding: 'latin1' }`, ['iconv-lite']],
  [`'a.js', { sourcemaps: true }`, ['convert-source-map']],
])('src(%s) loads the libraries %j', async (args, expected) => {
  const script = `
    const loaded = (name) => Object.keys(require.cache).some((path) => path.includes('/' + name + '/'));
    src(${args}).pipe(dest('out')).on('end', () => report(['minimatch', 'iconv-lite', 'convert-source-map'].filter(loaded)));`;
  expect(await run(project(named('a.js', '[id].js')), script)).toEqual([expected]);
});

test.each([true, false])(
  'many files are copied under a limit of 64 open files (buffer: %s)',
  async (buffer) => {
    const cwd = project(named(...Array.from({ length: 500 }, (_, index) => `s/${index % 70}/${index}`)));
    await run(
      cwd,
      `src('s/**', { buffer: ${buffer} }).pipe(dest('out')).pipe(dest('again'))`,
      'ulimit -n 64',
    );
    expect(tree(join(cwd, 'again'))).toEqual(tree(join(cwd, 's')));
  },
);

test.each([
  [true, false, {}],
  [true, false, { 'out/a': 'old' }],
  [true, true, { 'out/a': 'old' }],
  [false, false, {}],
  [false, false, { 'out/a': 'old' }],
])(
  'running out of room loses nothing (buffer: %s, append: %s, before: %j)',
  async (buffer, append, before) => {
    const cwd = project({ 's/a': Buffer.alloc(1e6), 's/b': '', 'out/other': '', ...before });
    const expected = tree(join(cwd, 'out'));
    const script = `src('s/*', { buffer: ${buffer} }).pipe(dest('out', { append: ${append} })).on('error', fail)`;
    expect(await run(cwd, script, 'ulimit -f 100')).toEqual([
      { code: 'EFBIG', message: expect.stringContaining(join(cwd, 'out/a')) },
    ]);
    expect(tree(join(cwd, 'out'))).toEqual(expected);
  },
);

const stallHalfWay = (then) => `
  const contents = new (require('stream').PassThrough)();
  contents.write('half');
  src('a').on('data', (file) => {
    dest('.').write(Object.assign(file, { contents }));
    contents.once('data', () => setImmediate(() => { ${then} }));
  });`;

test('a process that is killed half way through a stream leaves the old file whole', async () => {
  const cwd = project({ a: 'old' });
  const child = spawn(
    process.execPath,
    ['-e', prelude + stallHalfWay(`process.kill(process.pid, 'SIGKILL')`)],
    { cwd },
  );
  expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
  expect(readFileSync(join(cwd, 'a'), 'utf8')).toBe('old');
});

test('a process that exits half way through a stream leaves no temporary file', async () => {
  const cwd = project({ a: 'old' });
  expect(
    await run(cwd, stallHalfWay(`report(require('fs').readdirSync('.').length); process.exit()`)),
  ).toEqual([2]);
  expect(tree(cwd)).toEqual({ a: 'old' });
});

test('a file of 600 MiB is copied', async () => {
  const cwd = project({ big: '' });
  truncateSync(join(cwd, 'big'), 600 * 2 ** 20);
  await run(cwd, `src('big').pipe(dest('out'))`);
  expect(statSync(join(cwd, 'out/big')).size).toBe(600 * 2 ** 20);
});

test(
  'a file of 2.2 GiB gets an error that suggests buffer: false, which works in flat memory',
  { timeout: 300_000 },
  async () => {
    const size = Math.round(2.2 * 2 ** 30);
    const cwd = project({ big: '' });
    truncateSync(join(cwd, 'big'), size);
    expect(await run(cwd, `src('big').on('error', fail).resume()`)).toEqual([
      { code: 'ERR_FS_FILE_TOO_LARGE', message: expect.stringMatching(/`buffer: false`.*big/) },
    ]);

    const script = `src('big', { buffer: false }).pipe(dest('out')).on('end', () => report(process.resourceUsage().maxRSS))`;
    const [kilobytes] = await run(cwd, script);
    expect(statSync(join(cwd, 'out/big')).size).toBe(size);
    expect(kilobytes).toBeLessThan(400_000);
  },
);
