import type { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { GalvatronError } from '@galvatron/core';
import { PLUGIN, refuse } from './errors.js';
import { printedByGulp, type Report } from './report.js';
import type { Run } from './schedule.js';
import { catchStrayErrors } from './stray-errors.js';

/** gulp 4 and 5. */
interface Gulp extends EventEmitter {
  series(name: string): (done: Report) => void;
}

interface Gulp3 extends EventEmitter {
  tasks: Record<string, { running?: boolean } | undefined>;
  hasTask(name: string): boolean;
  start(names: string[]): void;
}

interface Gulp3Event {
  task: string;
  err?: unknown;
}

export function gulpRunner(names: string[], given: object | undefined, report: Report): Run {
  const gulp = (given ?? installedGulp()) as Partial<Gulp & Gulp3>;
  if (typeof gulp.series === 'function') return () => runTasks(gulp as Gulp, names, report);
  if (typeof gulp.start === 'function') return gulp3Runner(gulp as Gulp3, names, report);
  return refuse('gulp', 'an instance of gulp', given);
}

function installedGulp(): object {
  try {
    return createRequire(resolve('gulpfile.js'))('gulp') as object;
  } catch (cause) {
    throw new GalvatronError(
      `Running a task by name needs gulp, which could not be loaded from ${process.cwd()}. ` +
        'Install it, pass it as the `gulp` option, or give the task as a function.',
      { plugin: PLUGIN, code: 'GULP_NOT_FOUND', cause },
    );
  }
}

async function runTasks(gulp: Gulp, names: string[], report: Report): Promise<void> {
  const stopListening = markPrinted(gulp, 'error', 'error');
  // `gulp.parallel` would return at the first failure, while the other tasks still run.
  await Promise.all(names.map((name) => catchStrayErrors((done) => gulp.series(name)(done), report)));
  stopListening();
}

/**
 * gulp 3 never learns of a failure in the middle of a pipeline, and would not start that task again. It is
 * told just before the next run: any sooner, and a task that was still finishing would set it off.
 */
function gulp3Runner(gulp: Gulp3, names: string[], report: Report): Run {
  const abandoned = new Set<string>();
  return async () => {
    for (const name of abandoned) Object.assign(gulp.tasks[name] ?? {}, { running: false });
    for (const name of await runGulp3Tasks(gulp, names, report)) abandoned.add(name);
  };
}

/**
 * Gives the tasks that were left running. It goes by events, because the callback of `start` also waits for
 * the task that called `watch`, which may never end.
 */
async function runGulp3Tasks(gulp: Gulp3, names: string[], report: Report): Promise<Set<string>> {
  const wanted = new Set(names);
  const running = new Set<string>();
  let finish: Report;
  const onEnd = ({ task, err }: Gulp3Event): void => {
    running.delete(task);
    wanted.delete(task);
    if (err) {
      report(err);
      // After a failure gulp starts nothing more, but what has started goes on.
      for (const name of wanted) if (!running.has(name)) wanted.delete(name);
    }
    if (wanted.size === 0) finish(undefined);
  };
  const stops = [
    markPrinted(gulp, 'task_err', 'err'),
    listen(gulp, 'task_start', ({ task }: Gulp3Event) => running.add(task)),
    listen(gulp, 'task_stop', onEnd),
    listen(gulp, 'task_err', onEnd),
    // gulp throws a failure that nobody listens for. One that is no task's own, such as a cycle, ends the run.
    listen(gulp, 'err', ({ err }: Gulp3Event) => running.size === 0 && wanted.size > 0 && finish(err)),
  ];

  await catchStrayErrors((done) => {
    finish = done;
    // gulp 3's command line exits when it is asked for a task that it lacks.
    const unknown = names.find((name) => !gulp.hasTask(name));
    if (unknown !== undefined) throw new Error(`Task never defined: ${unknown}`);
    gulp.start(names);
  }, report);
  for (const stop of stops) stop();
  return running;
}

const ourListeners = new WeakSet<object>();

function listen<T>(gulp: EventEmitter, event: string, listener: (details: T) => unknown): () => void {
  ourListeners.add(listener);
  gulp.on(event, listener);
  return () => gulp.off(event, listener);
}

/** gulp's command line prints the failures that it hears. With no listener at all, gulp would throw them. */
function markPrinted(gulp: EventEmitter, event: string, field: string): () => void {
  const isPrinted = gulp.listeners(event).some((listener) => !ourListeners.has(listener));
  return listen(gulp, event, (details: Record<string, unknown>) => {
    if (isPrinted) printedByGulp.add(Object(details[field]));
  });
}
