import type { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { GalvatronError } from '@galvatron/core';
import { refuse } from './arguments.js';
import { printedByGulp, type Report } from './report.js';
import type { Run } from './schedule.js';
import { catchStrayErrors } from './stray-errors.js';

/** gulp 4 and 5. */
interface Gulp extends EventEmitter {
  series(name: string): (done: Report) => void;
}

interface Gulp3 extends EventEmitter {
  tasks: Record<string, { running?: boolean; dep: string[] } | undefined>;
  hasTask(name: string): boolean;
  start(names: string[]): void;
}

export function gulpRunner(names: string[], given: object | undefined, report: Report): Run {
  const gulp = (given ?? installedGulp()) as Partial<Gulp & Gulp3>;
  if (typeof gulp.series === 'function') return () => runTasks(gulp as Gulp, names, report);
  if (typeof gulp.start === 'function') return () => runGulp3Tasks(gulp as Gulp3, names, report);
  return refuse('gulp', 'an instance of gulp', given);
}

function installedGulp(): object {
  try {
    return createRequire(resolve('gulpfile.js'))('gulp') as object;
  } catch (cause) {
    throw new GalvatronError(
      `Running a task by name needs gulp, which could not be loaded from ${process.cwd()}. ` +
        'Install it, pass it as the `gulp` option, or give the task as a function.',
      { plugin: 'galvatron-watch', code: 'GULP_NOT_FOUND', cause },
    );
  }
}

async function runTasks(gulp: Gulp, names: string[], report: Report): Promise<void> {
  const stopListening = listenForFailures(gulp, 'error', 'error');
  // `gulp.parallel` would return at the first failure, while the other tasks still run.
  await Promise.all(names.map((name) => catchStrayErrors((done) => gulp.series(name)(done), report)));
  stopListening();
}

/** Goes by events: the callback of `start` also waits for the task that called `watch`, which may never end. */
async function runGulp3Tasks(gulp: Gulp3, names: string[], report: Report): Promise<void> {
  const stopListening = listenForFailures(gulp, 'task_err', 'err');
  const unfinished = new Set(names);
  const started = new Set<string>();
  let finish: Report;
  const listeners = Object.entries({
    task_start: ({ task }: { task: string }) => started.add(task),
    task_stop: ({ task }: { task: string }) =>
      unfinished.delete(task) && unfinished.size === 0 && finish(null),
    err: ({ err }: { err: unknown }) => finish(err),
  });

  for (const [event, listener] of listeners) gulp.on(event, listener);
  await catchStrayErrors((done) => {
    finish = done;
    // gulp 3's command line exits when it is asked for a task that it lacks.
    const unknown = names.find((name) => !gulp.hasTask(name));
    if (unknown !== undefined) throw new Error(`Task never defined: ${unknown}`);
    gulp.start(names);
  }, report);
  for (const [event, listener] of listeners) gulp.off(event, listener);
  stopListening();

  // gulp 3 never learns of a failure in the middle of a pipeline, and would not start that task again.
  for (const name of started) Object.assign(gulp.tasks[name] ?? {}, { running: false });
}

/** gulp throws a failure that nobody listens for. Its command line listens, and prints it. */
function listenForFailures(gulp: EventEmitter, event: string, field: string): () => void {
  const printed =
    gulp.listenerCount(event) > 0 && gulp.listenerCount(event === 'error' ? 'start' : 'task_start') > 0;
  const listener = (details: Record<string, unknown>): void => {
    if (printed) printedByGulp.add(Object(details[field]));
  };
  gulp.on(event, listener);
  return () => gulp.off(event, listener);
}
