import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '#testing/project';
import { expect, test } from 'vitest';
import { installed } from '../testing/installed.js';
import { modules } from '../testing/modules.js';
import { runNode, startNode, until } from '../testing/processes.js';
import { startRedis } from '../testing/redis.js';

/** With `pause`, the build stops after 100 files until its standard input ends. */
const script = `
const { once } = require('node:events');
const { Transform } = require('node:stream');
const { pipeline } = require('node:stream/promises');
const { createKeyv } = require('@keyv/redis');
const gulp = require('gulp');
const galv = require('galvatron');
const babel = require('gulp-babel');
const concat = require('gulp-concat');
const less = require('gulp-less');

const [url, pause] = process.argv.slice(2);
const store = url && createKeyv(url);
const cache = (name, plugin) => (store ? galv.cache(name, plugin, { store, timeout: pause ? 1000 : 30000 }) : plugin);
let count = 0;
const gate = new Transform({ objectMode: true, transform(file, _, done) {
  if (!pause || ++count !== 100) return done(null, file);
  console.log('half way');
  once(process.stdin.resume(), 'end').then(() => done(null, file));
} });

(async () => {
  await pipeline(gulp.src('src/main.js'), galv.trace(), gate, cache('babel', babel()), cache('globalize', galv.globalize()),
    concat('all.js'), gulp.dest('dist'));
  await pipeline(gulp.src('src/main.less'), cache('less', less()), gulp.dest('dist'));
  console.log(JSON.stringify(galv.cache.stats()));
  await store?.store.disconnect(true);
})();
`;

function checkout(folder) {
  const files = {
    ...installed('gulp', 'gulp-babel', 'gulp-concat', 'gulp-less', '@keyv/redis'),
    ...modules(200),
    'src/m1.js': "import kit from 'kit'; export default kit;",
    'src/main.less': '@import "part";',
    'src/part.less': 'a { top: 1px + 1 }',
    'node_modules/kit/package.json': '{ "name": "kit", "version": "1.0.0" }',
    'node_modules/kit/index.js': 'module.exports = 1;',
    'package.json': '{ "name": "app" }',
    'package-lock.json': '{}',
    '.babelrc': '{ "comments": false }',
    'build.js': script,
  };
  return join(
    project(Object.fromEntries(Object.entries(files).map(([name, file]) => [`${folder}/${name}`, file]))),
    folder,
  );
}

const outputOf = (root) =>
  ['all.js', 'main.css'].map((name) => readFileSync(join(root, 'dist', name), 'utf8'));

async function cleanOutput() {
  const root = checkout('clean');
  await runNode(root, 'build.js');
  return outputOf(root);
}

test('a second checkout builds from Redis with every lookup a hit', async (context) => {
  const { url } = await startRedis(context);
  const [first, second] = [checkout('app'), checkout('some where/else')];
  expect(JSON.parse(await runNode(first, 'build.js', url))).toEqual({ hits: 0, misses: 403 });
  expect(JSON.parse(await runNode(second, 'build.js', url))).toEqual({ hits: 403, misses: 0 });
  expect(outputOf(second)).toEqual(await cleanOutput());
});

test('the build succeeds, with one warning, when Redis is stopped half way or already down', async (context) => {
  const { server, url } = await startRedis(context);
  await runNode(checkout('app'), 'build.js', url);
  const root = checkout('other');
  const build = startNode(root, 'build.js', url, 'pause');
  await until(() => expect(build.output).toContain('half way'));
  server.child.kill('SIGKILL');
  await server.exited;
  build.child.stdin.end();

  expect(await build.exited, build.output).toBe(0);
  expect(build.output.match(/warning.*/gi)).toEqual([
    expect.stringContaining('the build goes on without it'),
  ]);
  expect(outputOf(root)).toEqual(await cleanOutput());

  const later = startNode(root, 'build.js', url, 'pause');
  later.child.stdin.end();
  expect(await later.exited, later.output).toBe(0);
  expect(later.output.match(/warning/gi), later.output).toHaveLength(1);
});
