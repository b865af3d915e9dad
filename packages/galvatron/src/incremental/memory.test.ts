import { EXACT_GC } from '#testing/commands';
import { project } from '#testing/project';
import { runs } from '#testing/runs';
import { expect, test } from 'vitest';
import { installed } from '../testing/installed.js';
import { modules } from '../testing/modules.js';
import { runNode } from '../testing/processes.js';

const REBUILDS = runs({ quick: 400, full: 1000 });

/** Each rebuild follows an edit of 20 kB, so holding on to old versions would cost 5 MB or more between the readings. */
const script = `
const { readFileSync, writeFileSync } = require('node:fs');
const { PassThrough, Readable } = require('node:stream');
const galv = require('galvatron');
const concat = require('gulp-concat');
const Vinyl = require('vinyl');

const readings = [];
let runs = 0;

function build() {
  const entry = new Vinyl({ path: process.cwd() + '/src/main.js', contents: readFileSync('src/main.js') });
  return Readable.from([entry])
    .pipe(galv.trace())
    .pipe(galv.cache('plugin', new PassThrough({ objectMode: true })))
    .pipe(galv.cache('globalize', galv.globalize()))
    .pipe(concat('all.js'))
    .on('end', edit);
}

function edit() {
  if (++runs === ${REBUILDS * 0.3} || runs === ${REBUILDS}) {
    gc();
    gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    readings.push(heapUsed + arrayBuffers);
  }
  if (runs < ${REBUILDS}) {
    writeFileSync('src/m' + ((runs % 11) + 1) + '.js', 'export default ' + runs + '; //' + 'x'.repeat(20000));
    return watcher ?? setImmediate(() => build().resume());
  }
  console.log(JSON.stringify({ growth: readings[1] - readings[0], ...galv.cache.stats() }));
  watcher?.close();
}

const watcher = process.argv[2] === 'under watch' ? galv.watch('src/**', build, { delay: 0 }) : void build().resume();
`;

test.for(['under watch', 'with no watcher'])(
  `memory is flat over ${REBUILDS} rebuilds %s`,
  { timeout: 180_000 },
  async (mode) => {
    const root = project({ ...installed('gulp-concat', 'vinyl'), ...modules(12), 'build.js': script });
    const { growth, hits, misses } = JSON.parse(await runNode(root, ...EXACT_GC, 'build.js', mode));
    expect(hits + misses).toBe(REBUILDS * 24);
    expect(hits).toBeGreaterThan(REBUILDS * 20);
    expect(growth).toBeLessThan(2_000_000);
  },
);
