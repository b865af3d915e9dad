import { hasRun, modules, type ModuleInstance } from './modules.js';

export const progress = {
  /** Set when a module threw outside an update. The runtime will not run its importers again. */
  hasFailed: false,
  /** How many modules wait for a top-level `await`. */
  waiting: 0,
  /** How many callers there are that will hear of an error. */
  depth: 0,
};

/** Runs a module's code. It has no `catch`, which would make a debugger stop here and not at the fault. */
export function observe(instance: ModuleInstance, code: () => unknown): unknown {
  let hasThrown = true;
  instance.state = 'running';
  progress.depth++;
  try {
    const result = code();
    hasThrown = false;
    instance.state = 'done';
    if (instance.built.async && result instanceof Promise) observeWaiting(result);
    return result;
  } finally {
    progress.depth--;
    progress.hasFailed ||= hasThrown && progress.depth === 0;
  }
}

function observeWaiting(result: Promise<unknown>): void {
  progress.waiting++;
  const settle = (hasFailed: boolean) => (): void => {
    progress.waiting--;
    progress.hasFailed ||= hasFailed;
  };
  result.then(settle(false), settle(true));
}

/** False if an entry is stuck, as it is when a bundle that it needs was too old. */
export function hasStarted(): boolean {
  if (progress.waiting > 0 || progress.hasFailed) return true;
  return [...modules.values()].every((module) => !module.built.hot?.entry || hasRun(module));
}
