import { execFile } from 'node:child_process';
import { linkSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { EXACT_GC } from '#testing/commands';
import { needProgram } from '#testing/programs';
import { project } from '#testing/project';
import { runs } from '#testing/runs';

const filesEach = 500;
const contents = Buffer.alloc(4096, 'galvatron');
const linkTo = (name) => ({ linkTo: join(import.meta.dirname, '../packages', name) });

const build = `
  const { Transform, Writable, pipeline } = require('node:stream');
  const gulpIf = require('gulp-if');
  const { src, dest } = require('vinyl-fs');

  const report = { read: 0, slowed: 0, written: 0, mostInFlight: 0, memory: [] };
  function read() {
    report.mostInFlight = Math.max(report.mostInFlight, ++report.read - report.written);
    return true;
  }
  const slow = new Transform({
    objectMode: true,
    transform(file, _, done) {
      if (++report.slowed % 10 === 0) setTimeout(done, 1, null, file);
      else setImmediate(done, null, file);
    },
  });
  const count = new Writable({
    objectMode: true,
    write(file, _, done) {
      if (++report.written % Number(process.argv[3]) === 0) {
        gc();
        const { heapUsed, arrayBuffers } = process.memoryUsage();
        report.memory.push(heapUsed + arrayBuffers);
      }
      done();
    },
  });
  const source = src('in/*/*', { read, buffer: process.argv[2] === 'true' });
  pipeline(source, gulpIf('*.js', slow), dest('out'), count, (error) => {
    if (error) throw error;
    console.log(JSON.stringify(report));
  });
`;

function largeProject(folders) {
  const seeds = Array.from({ length: folders }, (_, folder) => [`seeds/${folder}`, contents]);
  const root = project({
    ...Object.fromEntries(seeds),
    'build.cjs': build,
    'node_modules/gulp-if': linkTo('gulp-if'),
    'node_modules/vinyl-fs': linkTo('vinyl-fs'),
  });
  // Hard links are much quicker to make than files.
  for (let folder = 0; folder < folders; folder++) {
    mkdirSync(join(root, `in/${folder}`), { recursive: true });
    for (let file = 0; file < filesEach; file++) {
      linkSync(join(root, `seeds/${folder}`), join(root, `in/${folder}/${file}.${file % 2 ? 'js' : 'css'}`));
    }
  }
  rmSync(join(root, 'seeds'), { recursive: true });
  return root;
}

// Streamed files take several times as long each.
test.for([
  [runs({ quick: 10_000, full: 50_000 }), true],
  [runs({ quick: 4000, full: 10_000 }), false],
])(
  '%i files pass a slow plugin in flat memory, with 64 descriptors (buffer: %s)',
  { timeout: 600_000 },
  async ([total, buffer], context) => {
    const shell = needProgram(context, 'sh');
    const cwd = largeProject(total / filesEach);
    const command = ['-c', 'ulimit -n 64 && exec "$@"', 'sh', process.execPath, ...EXACT_GC, 'build.cjs'];
    const { stdout } = await promisify(execFile)(
      shell,
      [...command, String(buffer), String(Math.min(2000, total / 5))],
      { cwd },
    );
    const { memory, mostInFlight, ...counts } = JSON.parse(stdout);

    expect(counts).toEqual({ read: total, slowed: total / 2, written: total });
    expect(mostInFlight).toBeLessThan(500);
    // Each file holds 4 kB. What may grow is the list of paths already seen.
    expect(Math.max(...memory) - memory[0]).toBeLessThan(total * (buffer ? 300 : 1500));
    expect(Math.max(...memory)).toBeLessThan(50e6);

    const output = readdirSync(join(cwd, 'out'), { recursive: true }).filter((name) => name.includes('.'));
    expect(output.filter((name) => readFileSync(join(cwd, 'out', name)).equals(contents))).toHaveLength(
      total,
    );
  },
);
