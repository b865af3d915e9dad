export interface Change {
  type: 'add' | 'change' | 'delete';
  /** An absolute path. */
  path: string;
}

/** Ends as a gulp task does: with the promise, stream or child process that it returns, or by calling `done`. */
export type TaskFunction = (done: (error?: unknown) => void) => unknown;

/** A function, the name of a gulp task, or several names to run side by side. */
export type Task = TaskFunction | string | readonly string[];

export interface WatchOptions {
  /** The folder that globs start from. Default: the working directory. */
  cwd?: string;
  /** How many milliseconds to gather further changes after the first, before a run. Default: 10. */
  delay?: number;
  /** Receives every failure of the task or of the watching. Default: prints it to stderr. */
  onError?: (error: Error) => void;
  /** The gulp instance that holds the named tasks. Default: the one installed in the working directory. */
  gulp?: object;
}

export interface SetFilesOptions {
  /** When the files began to be read. A newly listed file that has changed since then causes a run. */
  since?: number | Date;
  /**
   * More paths to watch, which were looked for and not found. An absent file among the others may have
   * been deleted after `since`, and causes a run if its folder has changed. One of these does not.
   */
  missing?: Iterable<string>;
}

export interface Watcher {
  /** What caused the current or latest run. Empty for the first. */
  readonly changes: readonly Change[];
  /** Replaces the literal paths that are watched beside the globs. They need not exist. */
  setFiles(paths: Iterable<string>, options?: SetFilesOptions): void;
  /** Stops watching. A run in progress goes on to its end, and no other starts. */
  close(): Promise<void>;
}
