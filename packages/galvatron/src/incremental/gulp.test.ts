import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { project, writeFiles } from '#testing/project';
import { describe, expect, test } from 'vitest';
import { installed, installedAt } from '../testing/installed.js';
import { modules } from '../testing/modules.js';
import { runNode, startNode, until } from '../testing/processes.js';

const gulpfile = `
const gulp = require('gulp');
const galv = require('galvatron');
const babel = require('gulp-babel');
const concat = require('gulp-concat');
const gulpIf = require('gulp-if');
const less = require('gulp-less');
const plumber = require('gulp-plumber');
const lazypipe = require('lazypipe');
const { basename } = require('node:path');

const log = () => ({ visitor: { Program: (_, { filename }) => console.log('compiled', basename(filename)) } });
const compile = () => babel({ plugins: [log] });

gulp.task('scripts', () =>
  gulp.src('src/main.js')
    .pipe(galv.trace())
    .pipe(galv.cache('babel', compile()))
    .pipe(galv.cache('globalize', galv.globalize()))
    .pipe(concat('all.js'))
    .pipe(gulp.dest('dist')));

gulp.task('styles', () => gulp.src('src/main.less').pipe(galv.cache('less', less())).pipe(gulp.dest('dist')));

// It never calls back, as is usual for a task that watches.
gulp.task('watch', (done) => void galv.watch('src/**', ['scripts', 'styles']));
gulp.on(gulp.series ? 'stop' : 'task_stop', ({ name, task }) => console.log('finished', name ?? task));

const stage = lazypipe().pipe(galv.cache, 'babel', compile, { dir: 'cache' });
gulp.task('branched', () => gulp.src('src/*').pipe(gulpIf('*.js', stage())).pipe(gulp.dest('dist')));

gulp.task('plumbed', () =>
  gulp.src('src/*.js')
    .pipe(plumber((error) => console.log('caught', basename(error.fileName))))
    .pipe(galv.cache('babel', compile()))
    .pipe(gulp.dest('dist')));
`;

/** Watches with no command line: a function first, then a task that fails beside one that is slow. */
const script = `
const gulp = require('gulp');
const { watch } = require('galvatron');
const { writeFileSync } = require('node:fs');

const copy = watch('src/*', () => {
  if (copy.changes.length > 0) return copy.close().then(watchNames);
  return gulp.src('src/*').pipe(gulp.dest('dist')).on('end', () => writeFileSync('src/a.txt', 'edited'));
});

function watchNames() {
  gulp.task('slow', (done) => {
    console.log('slow starts');
    if (named.changes.length > 0) return void named.close().then(done);
    writeFileSync('src/b.txt', 'new');
    setTimeout(() => done(console.log('slow ends')), 300);
  });
  gulp.task('fails', (done) => done(named.changes.length > 0 ? null : new Error('broken')));
  const named = watch('src/*', ['slow', 'fails'], { onError: ({ message }) => console.log(message) });
}
`;

/** One task fails in mid-pipeline while another is still at work, and the edit comes after both. */
const strayScript = `
const gulp = require('gulp');
const { watch } = require('galvatron');
const { writeFileSync } = require('node:fs');
const { PassThrough } = require('node:stream');

gulp.task('fails', (done) => {
  console.log('starts after', watcher.changes.length, 'changes');
  if (watcher.changes.length > 0) watcher.close().then(done);
  else new PassThrough().destroy(new Error('broken'));
});
gulp.task('slow', (done) => void setTimeout(() => {
  done();
  writeFileSync('src/a.txt', 'edited');
}, 100));
const watcher = watch('src/*', ['fails', 'slow'], { onError: ({ message }) => console.log(message) });
`;

// gulp 3 needs graceful-fs 4 on any current Node, which users arrange with an override.
const override = `
const Module = require('node:module');
const resolve = Module._resolveFilename;
Module._resolveFilename = (name, ...rest) =>
  resolve.call(Module, name === 'graceful-fs' ? ${JSON.stringify(installedAt('graceful-fs'))} : name, ...rest);
`;

describe.for(['gulp3', 'gulp4', 'gulp'])('under %s', (version) => {
  const command = ['--require', './override.cjs', join(installedAt(version), 'bin/gulp.js')];
  const site = (files) =>
    project({
      ...installed('gulp-babel', 'gulp-concat', 'gulp-if', 'gulp-less', 'gulp-plumber', 'lazypipe'),
      'node_modules/gulp': { linkTo: installedAt(version) },
      'package.json': '{}',
      'override.cjs': override,
      'gulpfile.js': gulpfile,
      ...files,
    });
  const compiled = (output) => [...output.matchAll(/^compiled (.*)/gm)].map(([, name]) => name);

  test('watch compiles only what was edited, and recovers from errors', async () => {
    const root = site({
      ...modules(200),
      'src/main.less': '@import "parts/a"; a { top: @top }',
      'src/parts/a.less': '@top: 1px;',
    });
    const gulp = startNode(root, ...command, 'watch');
    const built = (name) => readFileSync(join(root, 'dist', name), 'utf8');
    const sum = () => {
      let result;
      runInNewContext(built('all.js'), { out: (value) => (result = value) });
      return result;
    };
    /** Saves as an editor does, so that no run sees half a file, and gives what is printed until `check` holds. */
    const save = async (files, check) => {
      const from = gulp.output.length;
      for (const [name, text] of Object.entries(files)) {
        writeFiles(root, { saving: text });
        renameSync(join(root, 'saving'), join(root, name));
      }
      await until(() => check(gulp.output.slice(from)));
      return gulp.output.slice(from);
    };
    const sums = (expected) => (output) => {
      expect(output).toContain('finished scripts');
      expect(sum()).toBe(expected);
    };

    await until(() => sums(19_900)(gulp.output));
    expect(compiled(gulp.output)).toHaveLength(200);
    expect(compiled(await save({ 'src/m7.js': 'export default 107;' }, sums(20_000)))).toEqual(['m7.js']);

    const broken = { 'src/m8.js': 'export default 8 8;', 'src/m9.js': 'export default 9 9;' };
    await save(broken, (output) => expect(output).toMatch(/m8\.js.*(Missing semicolon|Unexpected token)/));
    const repaired = await save(
      { 'src/m8.js': 'export default 108;', 'src/m9.js': 'export default 109;' },
      sums(20_200),
    );
    expect([...new Set(compiled(repaired))].sort()).toEqual(['m8.js', 'm9.js']);

    await save({ 'src/parts/a.less': '@other: 1px;' }, (output) =>
      expect(output).toContain('@top is undefined'),
    );
    const styled = await save({ 'src/parts/a.less': '@top: 2px;' }, () =>
      expect(built('main.css')).toContain('top: 2px'),
    );
    expect(compiled(styled)).toEqual([]);
    expect(gulp.child.exitCode).toBe(null);
  });

  test('watch waits for a returned stream, and for a task that outlasts a failed one', async () => {
    const root = site({ 'src/a.txt': 'a', 'script.js': script });
    const output = await runNode(root, '--no-deprecation', '--require', './override.cjs', 'script.js');
    expect(output).toBe('slow starts\nbroken\nslow ends\nslow starts\n');
    expect(readFileSync(join(root, 'dist/a.txt'), 'utf8')).toBe('a');
  });

  test('a task that failed in mid-pipeline starts again at the next change, and no sooner', async () => {
    const root = site({ 'src/a.txt': 'a', 'script.js': strayScript });
    const output = await runNode(root, '--no-deprecation', '--require', './override.cjs', 'script.js');
    expect(output).toBe('starts after 0 changes\nbroken\nstarts after 1 changes\n');
  });

  test('a failure straight after gulp.src fails the task', async () => {
    const root = site({ 'src/main.less': 'a { top: @top }' });
    await expect(runNode(root, ...command, 'styles')).rejects.toThrow('@top is undefined');
  });

  test('cache works inside lazypipe and gulp-if, from one process to the next', async () => {
    const root = site({ 'src/a.js': 'let a  =  1', 'src/b.txt': 'b', 'src/c.js': 'let c  =  2' });
    expect(compiled(await runNode(root, ...command, 'branched')).sort()).toEqual(['a.js', 'c.js']);
    writeFiles(root, { 'src/c.js': 'let c  =  3', 'dist/a.js': 'stale' });
    expect(compiled(await runNode(root, ...command, 'branched'))).toEqual(['c.js']);
    const built = ['a.js', 'b.txt', 'c.js'].map((name) => readFileSync(join(root, 'dist', name), 'utf8'));
    expect(built).toEqual(['let a = 1;', 'b', 'let c = 3;']);
  });

  test('gulp-plumber hears each failure, and the other files are built', async () => {
    const root = site({ 'src/a.js': 'let 1', 'src/b.js': 'let 2', 'src/c.js': 'let c  =  3' });
    const output = await runNode(root, ...command, 'plumbed');
    expect(output.match(/caught .*/g).sort()).toEqual(['caught a.js', 'caught b.js']);
    expect(readFileSync(join(root, 'dist/c.js'), 'utf8')).toBe('let c = 3;');
  });
});
