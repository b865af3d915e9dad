import type { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { GalvatronError } from '@galvatron/core';
import { PLUGIN, refuse } from './errors.js';
import { markPrinted } from './gulp-events.js';
import { gulp3Runner, type Gulp3 } from './gulp3-task.js';
import type { Report } from './report.js';
import type { TaskRunner } from './schedule.js';
import { catchStrayErrors } from './stray-errors.js';

/** gulp 4 and 5. */
interface Gulp extends EventEmitter {
  series(name: string): (done: Report) => void;
}

export function gulpRunner(names: string[], given: object | undefined, report: Report): TaskRunner {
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
