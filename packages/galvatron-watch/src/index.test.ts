import { execFile, spawn } from 'node:child_process';
import { join } from 'node:path';
import { PassThrough, Readable, Transform } from 'node:stream';
import { promisify } from 'node:util';
import { listenForChanges } from '@galvatron/core';
import { project, writeFiles } from '#testing/project';
import gulp from 'gulp';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { freshBuild } from '#testing/fresh-build';
import byDefault, { watch } from './index.js';
import { until, watching } from './testing/runs.js';

const built = freshBuild('galvatron-watch');

/** Runs a script that has the built package as `watch`, and gives its output once it ends by itself. */
function runScript(script, cwd = project({ 'a.js': '1' })) {
  const source = `const watch = require(${JSON.stringify(built)});\n${script}`;
  return promisify(execFile)(process.execPath, ['-e', source], {
    cwd,
    env: { ...process.env, NODE_PATH: '' },
    timeout: 30_000,
  });
}

test('the default export is the named one', () => expect(byDefault).toBe(watch));

describe('runs', () => {
  test('with no delay, only a file that may be half saved waits for a timer', async () => {
    const root = project({ 'a.js': '1' });
    const { watcher, saw } = await watching(root, [], { delay: 0 });
    watcher.setFiles(['a.js']);
    const timers = vi.spyOn(globalThis, 'setTimeout');
    onTestFinished(() => timers.mockRestore());
    for (const [text, waits] of [
      ['22', []],
      ['', [10]],
    ]) {
      writeFiles(root, { 'a.js': text });
      await saw('a.js');
      expect(timers.mock.calls.map(([, delay]) => delay)).toEqual(waits);
    }
  });

  test('changes during a run cause exactly one more, after it', async () => {
    const root = project({ 'a.js': '1', 'b.js': '1', 'c.js': '1' });
    const unfinished = [];
    const { watcher, runs, saw } = await watching(root, [], { task: (done) => unfinished.push(done) });
    const witness = await watching(root, []);
    for (const each of [watcher, witness.watcher]) each.setFiles(['a.js', 'b.js', 'c.js']);

    for (const name of ['a.js', 'b.js', 'a.js']) {
      writeFiles(root, { [name]: 'x'.repeat(witness.runs.length + 1) });
      await witness.saw(name);
    }
    expect(runs).toEqual([[]]);
    unfinished.pop()();
    await saw('a.js');
    unfinished.pop()();
    writeFiles(root, { 'c.js': '22' });
    await saw('c.js');
    expect(runs).toEqual([[], ['change a.js', 'change b.js'], ['change c.js']]);
  });

  test('changed files are announced before the task runs', async () => {
    const root = project({ 'a.js': '1' });
    const log = [];
    listenForChanges((path) => path.startsWith(root) && log.push(path));
    const { saw } = await watching(root, '*.js', { task: () => void log.push('run') });
    writeFiles(root, { 'a.js': '22' });
    await saw('a.js');
    expect(log.slice(0, 3)).toEqual(['run', join(root, 'a.js'), 'run']);
  });

  test('a returned stream is read to its end before the next run', async () => {
    const root = project({ 'a.js': '1' });
    const counts = [];
    let passed = 0;
    const task = () => {
      counts.push(passed);
      const count = (item, _, next) => setImmediate(() => next(null, ++passed));
      return Readable.from(Array(100).fill(1)).pipe(new Transform({ objectMode: true, transform: count }));
    };
    const { saw } = await watching(root, '*.js', { task });
    writeFiles(root, { 'a.js': '22' });
    await saw('a.js');
    expect(counts.slice(0, 2)).toEqual([0, 100]);
  });

  test('a function that takes no callback and returns nothing has finished when it returns', async () => {
    const root = project({ 'a.js': '1' });
    let runs = 0;
    const watcher = watch('*.js', () => void runs++, { cwd: root });
    onTestFinished(() => watcher.close());
    await until(() => expect(runs).toBe(1));
    writeFiles(root, { 'a.js': '22' });
    await until(() => expect(runs).toBeGreaterThan(1));
  });
});

describe('failures', () => {
  const broken = () => new Error('broken');

  test.for(
    Object.entries({
      throw: () => {
        throw broken();
      },
      callback: (done) => done(broken()),
      string: (done) => done('broken'),
      promise: () => Promise.reject(broken()),
      stream: () => new PassThrough().destroy(broken()),
    }),
  )('a failure by %s is reported once, and watching goes on', async ([, task]) => {
    const root = project({ 'a.js': '1' });
    const { errors, runs, saw } = await watching(root, '*.js', { task });
    writeFiles(root, { 'a.js': '22' });
    await saw('a.js');
    await until(() => expect(errors.map(({ message }) => message)).toEqual(runs.map(() => 'broken')));
  });

  test('a returned child process is waited for, and its exit code reported', async () => {
    const task = () => spawn(process.execPath, ['-e', 'process.exit(3)']);
    const { errors } = await watching(project(), [], { task });
    await until(() => expect(errors[0].message).toMatch(/ended with 3\.$/));
  });

  test('errors in the middle of a pipeline are printed, and do not end the process', async () => {
    const { stdout, stderr } = await runScript(`
      const { Readable, Transform, PassThrough } = require('node:stream');
      let runs = 0;
      const watcher = watch('*.js', () => {
        if (++runs > 1) return watcher.close().then(() => console.log('ran again'));
        const plugin = new Transform({ transform() {
          const fail = (text) => this.emit('error', Object.assign(new Error(text), { plugin: 'p' }));
          setImmediate(fail, 'first');
          setImmediate(fail, 'second');
          require('node:fs').writeFileSync('a.js', '22');
        } });
        return Readable.from(['a']).pipe(plugin).pipe(new PassThrough());
      });`);
    expect(stderr).toBe('p: first\np: second\n');
    expect(stdout).toBe('ran again\n');
  });

  test.for([
    [[undefined, 'task'], 'a glob or an array of globs as its globs, but got undefined'],
    [['!a.js', 'task'], 'at least one glob that is not a negation'],
    [['*.js', []], 'a function, the name of a gulp task or an array of names as its task, but got []'],
    [['*.js', 'task', { delay: -1 }], 'a number of milliseconds as its delay, but got -1'],
    [['*.js', 'task', { gulp: {} }], 'an instance of gulp as its gulp'],
  ])('refuses %j', ([args, message]) => expect(() => watch(...args)).toThrow(message));

  test('an unknown option gets a warning with the nearest name', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    await watch([], () => {}, { dealy: 5 }).close();
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/dealy.*delay/)]]);
  });

  test('a task name without gulp installed says what would work', async () => {
    await expect(runScript(`watch('*.js', 'dist')`)).rejects.toThrow(
      /needs gulp, which could not be loaded .* Install it/,
    );
  });
});

describe('named tasks', () => {
  test('a run lasts until every task has ended, even when one fails early', async () => {
    const root = project({ 'a.js': '1' });
    const instance = new gulp.Gulp();
    const log = [];
    let finishSlow;
    instance.task('fails', (done) => done(new Error('broken')));
    instance.task('slow', (done) => {
      log.push('start');
      finishSlow = done;
    });
    const onError = vi.fn();
    const watcher = watch([], ['fails', 'slow'], { cwd: root, gulp: instance, onError });
    onTestFinished(() => watcher.close());
    const witness = await watching(root, []);
    for (const each of [watcher, witness.watcher]) each.setFiles(['a.js']);

    await until(() => expect(onError).toHaveBeenCalledOnce());
    writeFiles(root, { 'a.js': '22' });
    await witness.saw('a.js');
    log.push('end');
    finishSlow();
    await until(() => expect(log).toEqual(['start', 'end', 'start']));
  });

  test('an unknown name is reported', async () => {
    const errors = [];
    const watcher = watch([], 'nope', { gulp: new gulp.Gulp(), onError: (error) => errors.push(error) });
    onTestFinished(() => watcher.close());
    await until(() => expect(errors[0].message).toContain('Task never defined: nope'));
  });
});

describe('the process', () => {
  test('exits once the watcher is closed', async () => {
    const { stdout } = await runScript(`
      const watcher = watch('**', async () => {
        watcher.setFiles(['a.js', 'missing/b.js']);
        await watcher.close();
        watcher.setFiles(['c.js']);
        console.log('closed');
      });`);
    expect(stdout).toBe('closed\n');
  });

  test('exits without a run when the watcher is closed straight away', async () => {
    const { stdout } = await runScript(`watch('**', () => console.log('ran')).close()`);
    expect(stdout).toBe('');
  });

  test('loads no library to watch a list of files with an async function', async () => {
    const { stdout } = await runScript(`
      const watcher = watch([], async () => {
        watcher.setFiles(['a.js']);
        const libraries = Object.keys(require.cache).filter((path) => /chokidar|minimatch/.test(path));
        console.log(libraries, require('node:events').usingDomains);
        await watcher.close();
      });`);
    expect(stdout).toBe('[] false\n');
  });
});
