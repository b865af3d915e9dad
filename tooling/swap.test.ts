// Follows the instructions in the example site's README, in a gulp 4 build that still uses gulp-util.
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { pnpm, run } from '#testing/commands';
import { install, pack } from '#testing/pack';
import { project, writeFiles } from '#testing/project';
import { root } from '#testing/workspace';

const readme = readFileSync(join(root, 'examples/site/README.md'), 'utf8');
const [forNpm, forDirect, forPnpm] = [...readme.matchAll(/```json\n(.*?)```/gs)].map(([, json]) => json);

const gulpfile = `
  const { createRequire } = require('node:module');
  const { PassThrough } = require('node:stream');
  const gulp = require('gulp');
  const { File } = require('gulp-util');

  const find = (from, name) => (from ? createRequire(from) : require).resolve(name + '/package.json');
  const paths = [['gulp-if'], ['gulp', 'vinyl-fs'], ['gulp', 'vinyl-fs', 'vinyl'], ['gulp-util', 'vinyl']];
  console.log(paths.map((names) => require(names.reduce(find, undefined)).name).join(' '));

  exports.default = () => {
    const made = new File({ path: 'made.txt', contents: Buffer.from('made') });
    const copy = new File({ base: '', path: 'copy.txt', contents: made.pipe(new PassThrough()) });
    return new PassThrough({ objectMode: true }).end(copy).pipe(gulp.src('gulpfile.js')).pipe(gulp.dest('out'));
  };
`;

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'galvatron-swap-')));
let tarballs;

beforeAll(async () => {
  tarballs = await pack(['core', 'vinyl', 'vinyl-fs', 'resolve-options', 'gulp-if'], scratch);
});

afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

test.for([
  ['npm', [forNpm], install],
  ['npm, with vinyl-fs as a direct dependency', [forNpm, forDirect], install],
  ['pnpm', [forPnpm], (cwd) => pnpm(cwd, 'install', '--prefer-offline')],
])('the swap with %s leaves an old plugin working', { timeout: 600_000 }, async ([, blocks, installIn]) => {
  const cwd = project({ 'gulpfile.js': gulpfile });
  const manifest = { devDependencies: { gulp: '^4.0.2', 'gulp-if': '^3.0.0', 'gulp-util': '^3.0.8' } };
  const withTarballs = (_, value) => {
    const name = typeof value === 'string' && /^file:\/path\/to\/galvatron-(.+)\.tgz$/.exec(value)?.[1];
    return name ? tarballs[`@galvatron/${name}`] : value;
  };
  for (const [key, value] of blocks.flatMap((json) => Object.entries(JSON.parse(json, withTarballs)))) {
    manifest[key] = { ...manifest[key], ...value };
  }
  writeFiles(cwd, { 'package.json': JSON.stringify(manifest) });
  await installIn(cwd);

  const { stdout } = await run(cwd, process.execPath, ['node_modules/gulp/bin/gulp.js']);
  expect(stdout).toContain('@galvatron/gulp-if @galvatron/vinyl-fs @galvatron/vinyl vinyl\n');
  expect(readFileSync(join(cwd, 'out/copy.txt'), 'utf8')).toBe('made');
});
