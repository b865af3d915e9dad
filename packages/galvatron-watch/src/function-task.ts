import type { ChildProcess } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { finished, type Readable } from 'node:stream';
import { types } from 'node:util';
import { isObject } from '#libs/options';
import type { ReportFailure } from './report.js';
import type { TaskRunner } from './schedule.js';
import { catchStrayErrors } from './stray-errors.js';
import type { TaskFunction } from './types.js';

export function functionRunner(task: TaskFunction, report: ReportFailure): TaskRunner {
  return () => {
    // Domains slow every promise in the process. An async function that answers for its own errors
    // is spared them, unless gulp has loaded them anyway.
    const domainsLoaded = 'usingDomains' in EventEmitter && EventEmitter.usingDomains;
    if (domainsLoaded || !types.isAsyncFunction(task))
      return catchStrayErrors((done) => call(task, done), report);
    return new Promise((resolve) =>
      call(task, (failure) => {
        if (failure) report(failure);
        resolve();
      }),
    );
  };
}

function call(task: TaskFunction & { unwrap?: () => TaskFunction }, done: ReportFailure): void {
  const result = task(done);
  // `gulp.task(name)` gives a wrapper that declares no parameters of its own.
  const takesCallback = (task.unwrap?.() ?? task).length > 0;

  if (isThenable(result)) {
    result.then(
      () => done(undefined),
      (failure) => done(failure || new Error('The task was rejected with no reason.')),
    );
  } else if (isStream(result)) {
    finished(result, done);
    // `this.emit('end')` in an error handler is how gulpfiles give up on a pipeline.
    result.once?.('end', () => setImmediate(done));
    // Nothing reads the last stream of a pipeline, which would stall once its buffer is full.
    result.resume?.();
  } else if (isChildProcess(result)) {
    finishedProcess(result, done);
  } else if (!takesCallback) {
    done(undefined);
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function';
}

function isStream(value: unknown): value is Readable {
  return isObject(value) && typeof value.pipe === 'function';
}

function isChildProcess(value: unknown): value is ChildProcess {
  return isObject(value) && Array.isArray(value.spawnargs);
}

function finishedProcess(child: ChildProcess, done: ReportFailure): void {
  child.once('error', done).once('exit', (code, signal) => {
    done(code === 0 ? undefined : `${child.spawnargs.join(' ')} ended with ${code ?? signal}.`);
  });
}
