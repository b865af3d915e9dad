import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesIn, gulpProject, read, runGulp, runScripts, startGulp } from './testing/gulp.js';
import { ownPackages } from './testing/own-packages.js';

const STAGES = [
  {
    name: 'trace',
    stage: 'galv.trace()',
    message: "bad.js:1:8: Cannot find './missing'.",
    // Part of a graph would make a broken bundle.
    survivors: [],
  },
  {
    name: 'globalize',
    stage: 'galv.globalize()',
    message: "bad.js:1:8: './missing' is imported here, but this file was never traced.",
    survivors: ['a.js', 'z.js'],
  },
  {
    name: 'gulp-if',
    stage: `gulpIf('bad.js', new Transform({ objectMode: true, transform: (file, _, done) => setImmediate(done, new Error('the branch refuses')) }))`,
    message: 'the branch refuses',
    survivors: ['a.js', 'z.js'],
  },
];

const site = (task) =>
  gulpProject(
    ['gulp-plumber'],
    `const { Transform } = require('node:stream');
    const gulpIf = require('@galvatron/gulp-if');
    const plumber = require('gulp-plumber');
    exports.default = () => ${task};`,
    {
      ...ownPackages(),
      'src/a.js': `out('a');`,
      'src/bad.js': `import './missing';`,
      'src/z.js': `out('z');`,
    },
  );

describe.for(STAGES)('a failure in $name, straight after gulp.src,', ({ stage, message, survivors }) => {
  // gulp 5's src stops passing errors on once it has ended, so the last file is a case of its own.
  test.for([
    ['the only file', `'src/bad.js'`],
    ['one file of several', `'src/*.js'`],
    ['stream contents', `'src/bad.js', { buffer: false }`],
  ])('fails the task when it comes from %s', async ([, source]) => {
    const gulp = startGulp(site(`gulp.src(${source}).pipe(${stage}).pipe(gulp.dest('dist'))`));
    expect(await gulp.exited, gulp.output).toBe(1);
    expect(gulp.output).toContain("'default' errored after");
    expect(gulp.output).toContain(message);
    expect(gulp.output).not.toMatch(/async completion|Unhandled|^Node\.js v/m);
  });

  test('is handled by gulp-plumber, and the task ends', async () => {
    const handler = `plumber((error) => console.log('caught', error.message))`;
    const root = site(`gulp.src('src/*.js').pipe(${handler}).pipe(${stage}).pipe(gulp.dest('dist'))`);
    const output = await runGulp(root);
    expect(output.match(/^caught .*/gm)).toEqual([expect.stringContaining(message)]);
    expect(output).toContain("Finished 'default'");
    expect(existsSync(join(root, 'dist')) ? filesIn(root, 'dist') : []).toEqual(survivors);
  });
});

test('a failed build leaves the bundle of the last one alone', async () => {
  const root = gulpProject(
    [],
    `exports.default = () =>
      gulp.src('src/main.js').pipe(galv.trace()).pipe(galv.globalize()).pipe(concat('all.js')).pipe(gulp.dest('dist'));`,
    {
      'src/main.js': `import './ok'; import './view';`,
      'src/ok.js': '',
      'src/view.js': 'out(<p />);',
      'dist/all.js': `out('old');`,
    },
  );
  const gulp = startGulp(root);
  expect(await gulp.exited, gulp.output).toBe(1);
  expect(gulp.output).toContain('view.js:1:5: This is still JSX');
  expect(runScripts(read(root, 'dist/all.js'))).toEqual(['old']);
});
