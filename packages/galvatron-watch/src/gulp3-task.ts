import type { EventEmitter } from 'node:events';
import { listen, markPrinted } from './gulp-events.js';
import type { ReportFailure } from './report.js';
import type { TaskRunner } from './schedule.js';
import { catchStrayErrors } from './stray-errors.js';

export interface Gulp3 extends EventEmitter {
  tasks: Record<string, { running?: boolean } | undefined>;
  hasTask(name: string): boolean;
  start(names: string[]): void;
}

interface Gulp3Event {
  task: string;
  err?: unknown;
}

/**
 * gulp 3 never learns of a failure in the middle of a pipeline, and would not start that task again. It is
 * told just before the next run: any sooner, and a task that was still finishing would set it off.
 */
export function gulp3Runner(gulp: Gulp3, names: string[], report: ReportFailure): TaskRunner {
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
async function runGulp3Tasks(gulp: Gulp3, names: string[], report: ReportFailure): Promise<Set<string>> {
  const wanted = new Set(names);
  const running = new Set<string>();
  let finish: ReportFailure;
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
    listen(gulp, 'err', ({ err }: Gulp3Event) => {
      if (running.size === 0 && wanted.size > 0) finish(err);
    }),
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
