import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '#testing/project';
import { runs } from '#testing/runs';
import { expect, test } from 'vitest';
import { installed } from '../testing/installed.js';
import { runNode, startNode } from '../testing/processes.js';

/** Builds 40 files again and again, checks every output, and prints the counts. Any warning fails it. */
const script = `
const assert = require('node:assert');
const { Readable, Transform } = require('node:stream');
const { cache } = require('galvatron');
const Vinyl = require('vinyl');

const [rounds, maxSize] = process.argv.slice(2).map(Number);
const expand = (text) => text.repeat(2000);
const plugin = () => new Transform({ objectMode: true, transform(file, _, done) {
  done(null, Object.assign(file, { contents: Buffer.from(expand(String(file.contents))) }));
} });

(async () => {
  for (let round = 0; round < rounds; round++) {
    const texts = Array.from({ length: 40 }, (_, n) => 'file ' + n + ' version ' + (n % 2 ? 0 : round % 5));
    const files = texts.map((text, n) => new Vinyl({ path: process.cwd() + '/' + n, contents: Buffer.from(text) }));
    const stream = cache('expand', plugin, { dir: 'cache', maxSize, onWarning: assert.ifError });
    const output = await Readable.from(files).pipe(stream).toArray();
    assert.deepStrictEqual(output.map(({ contents }) => String(contents)), texts.map(expand));
  }
  console.log(JSON.stringify(cache.stats()));
})();
`;

/** Kills the process when half of the eleventh entry is on the disk. */
const crash = `
const fs = require('node:fs');
const { writeFileSync } = fs;
let writes = 0;
fs.writeFileSync = (path, text, options) => {
  if (++writes <= 10) return writeFileSync(path, text, options);
  writeFileSync(path, text.slice(0, text.length / 2), options);
  process.kill(process.pid, 'SIGKILL');
};
`;

const folder = () => project({ ...installed('vinyl'), 'build.js': script, 'crash.cjs': crash });

test.for([
  ['has room', 1e9],
  ['is trimmed all the time', 3e6],
])('processes that share a folder which %s build correctly', async ([, maxSize]) => {
  const root = folder();
  const rounds = runs({ quick: 12, full: 30 });
  const outputs = await Promise.all(
    [1, 2, 3].map(() => runNode(root, 'build.js', String(rounds), String(maxSize))),
  );
  for (const { hits, misses } of outputs.map((output) => JSON.parse(output))) {
    expect(hits).toBeGreaterThan(0);
    expect(hits + misses).toBe(rounds * 40);
  }
});

test('a process that is killed while it writes leaves only whole entries', async () => {
  const root = folder();
  expect(await startNode(root, '--require', './crash.cjs', 'build.js', '1', '1e9').exited).not.toBe(0);
  expect(readdirSync(join(root, 'cache'))).toHaveLength(11);
  expect(JSON.parse(await runNode(root, 'build.js', '1', '1e9'))).toEqual({ hits: 10, misses: 30 });
  expect(JSON.parse(await runNode(root, 'build.js', '1', '1e9'))).toEqual({ hits: 40, misses: 0 });
});
