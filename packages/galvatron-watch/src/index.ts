import { resolve } from 'node:path';
import { checkArguments } from './arguments.js';
import { FileSet } from './file-set.js';
import { mayBeHalfSaved } from './file-state.js';
import { functionRunner } from './function-task.js';
import { watchGlobs } from './glob-watcher.js';
import { gulpRunner } from './gulp-task.js';
import { reporter } from './report.js';
import { Schedule } from './schedule.js';
import type { Change, Task, Watcher, WatchOptions } from './types.js';

export type { Change, SetFilesOptions, Task, TaskFunction, Watcher, WatchOptions } from './types.js';

/** How many milliseconds an editor may take to write a file that it has emptied or moved away. */
const SAVING_TIME = 10;

/** Runs the task now, and again whenever a file that matches the globs is added, changed or deleted. */
export function watch(globs: string | readonly string[], task: Task, options: WatchOptions = {}): Watcher {
  checkArguments(globs, task, options);
  const cwd = resolve(options.cwd ?? '');
  const delay = options.delay ?? SAVING_TIME;
  const onError = reporter(options.onError);

  const runTask =
    typeof task === 'function'
      ? functionRunner(task, onError)
      : gulpRunner([task].flat(), options.gulp, onError);
  const schedule = new Schedule(runTask);
  const onChange = (change: Change): void =>
    schedule.add(change, delay < SAVING_TIME && mayBeHalfSaved(change.path) ? SAVING_TIME : delay);
  const files = new FileSet({ cwd, onChange, onError });
  const tree = watchGlobs([globs].flat(), { cwd, delay, onChange, onError });

  // The first run waits for the watching to begin, or an edit made during that run could be missed.
  void tree.ready.then(() => schedule.start());

  return {
    get changes() {
      return schedule.changes;
    },
    setFiles: (paths, setOptions) => files.replace(paths, setOptions),
    close() {
      schedule.stop();
      files.close();
      return tree.close();
    },
  };
}

export default watch;
