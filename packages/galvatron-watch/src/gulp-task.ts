import type { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { GalvatronError } from '@galvatron/core';
import { isObject } from '#libs/options';
import { PLUGIN, refuse } from './errors.js';
import { markPrinted } from './gulp-events.js';
import { gulp3Runner, type Gulp3 } from './gulp3-task.js';
import type { ReportFailure } from './report.js';
import type { TaskRunner } from './schedule.js';
import { catchStrayErrors } from './stray-errors.js';

/** gulp 4 and 5. */
interface Gulp extends EventEmitter {
  series(name: string): (done: ReportFailure) => void;
}

export function gulpRunner(names: string[], given: object | undefined, report: ReportFailure): TaskRunner {
  const gulp = given ?? installedGulp();
  if (isGulp(gulp)) return () => runTasks(gulp, names, report);
  if (isGulp3(gulp)) return gulp3Runner(gulp, names, report);
  return refuse('gulp', 'an instance of gulp', given);
}

function isGulp(value: unknown): value is Gulp {
  return isObject(value) && typeof value.series === 'function';
}

function isGulp3(value: unknown): value is Gulp3 {
  return isObject(value) && typeof value.start === 'function';
}

function installedGulp(): unknown {
  try {
    return createRequire(resolve('gulpfile.js'))('gulp');
  } catch (cause) {
    throw new GalvatronError(
      `Running a task by name needs gulp, which could not be loaded from ${process.cwd()}. ` +
        'Install it, pass it as the `gulp` option, or give the task as a function.',
      { plugin: PLUGIN, code: 'GULP_NOT_FOUND', cause },
    );
  }
}

async function runTasks(gulp: Gulp, names: string[], report: ReportFailure): Promise<void> {
  const stopListening = markPrinted(gulp, 'error', 'error');
  // `gulp.parallel` would return at the first failure, while the other tasks still run.
  await Promise.all(names.map((name) => catchStrayErrors((done) => gulp.series(name)(done), report)));
  stopListening();
}
