import { DONE, isEsm, NEW, READY, RUNNING, WAITING, type Module } from './module.js';
import { dependenciesOf } from './targets.js';

/*
 * Runs ES modules in the order that the language specifies, under "Cyclic Module Records". It keeps its own
 * stack, so a chain of imports can be any length.
 */
interface Progress {
  module: Module;
  /** The walk that started it. `require` can start a walk inside another. */
  walk: Progress[];
  place: number;
  /** The lowest place in the walk that it reaches. Where that is its own, its cycle is complete. */
  lowest: number;
  nextImport: number;
  /** The first module of its cycle, which speaks for all of them. */
  root: Progress;
  /** While it is yet to finish asynchronously, its number in the order of such modules. Otherwise 0. */
  order: number;
  awaitedImports: number;
  importers: Progress[];
  failure?: { error: unknown };
  listeners: [() => void, (error: unknown) => void][];
}

type Evaluated = Module & { progress?: Progress };

let asyncCount = 0;

export function evaluate(root: Evaluated): void {
  if (!isEsm(root)) return root.runner.runOnce(root);
  if (root.progress) return rethrow(root.progress);
  hoist(root);

  const walk: Progress[] = [];
  const path = [start(root, walk)];
  try {
    while (path.length > 0) {
      const current = path[path.length - 1] as Progress;
      const dependency: Evaluated | undefined = dependenciesOf(current.module)[current.nextImport];
      if (!dependency) {
        finish(path.pop() as Progress);
      } else if (isEsm(dependency) && !dependency.progress) {
        path.push(start(dependency, walk));
      } else {
        if (dependency.progress) account(current, dependency.progress);
        else dependency.runner.runOnce(dependency);
        current.nextImport++;
      }
    }
  } catch (error) {
    for (const progress of walk) settle(progress, { error });
    throw error;
  }
}

export function whenEvaluated(
  { progress }: Evaluated,
  onDone: () => void,
  onError: (error: unknown) => void,
): void {
  const root = progress && progress.root;
  if (root && root.failure) onError(root.failure.error);
  else if (root && root.order) root.listeners.push([onDone, onError]);
  else onDone();
}

/** Lets the modules whose functions may be called early declare them, before anything runs. */
function hoist(root: Module): void {
  const modules = [root];
  for (let module = modules.pop(); module; module = modules.pop()) {
    if (!isEsm(module) || module.status !== NEW) continue;
    module.status = READY;
    if (module.definition.hoisted) module.runner.callFactory(module);
    for (const dependency of dependenciesOf(module)) modules.push(dependency);
  }
}

function start(module: Evaluated, walk: Progress[]): Progress {
  const place = walk.length;
  const progress = {
    module,
    walk,
    place,
    lowest: place,
    nextImport: 0,
    order: 0,
    awaitedImports: 0,
    importers: [],
    listeners: [],
  } as unknown as Progress;
  module.status = RUNNING;
  progress.root = progress;
  module.progress = progress;
  walk.push(progress);
  return progress;
}

function account(importer: Progress, imported: Progress): void {
  const isRunning = imported.module.status === RUNNING;
  const dependency = isRunning ? imported : imported.root;
  if (!isRunning) rethrow(dependency);
  else if (dependency.walk === importer.walk) importer.lowest = Math.min(importer.lowest, dependency.lowest);
  if (dependency.order) {
    importer.awaitedImports++;
    dependency.importers.push(importer);
  }
}

function finish(progress: Progress): void {
  if (progress.awaitedImports || progress.module.definition.async) {
    asyncCount++;
    progress.order = asyncCount;
  }
  if (!progress.awaitedImports) execute(progress);
  if (progress.lowest < progress.place) return;
  for (const member of progress.walk.splice(progress.place)) {
    member.module.status = member.order ? WAITING : DONE;
    member.root = progress;
  }
}

function execute(progress: Progress): void {
  progress.module.runner.execute(
    progress.module,
    () => onFulfilled(progress),
    (error) => onRejected(progress, error),
  );
}

function onFulfilled(progress: Progress): void {
  if (progress.failure) return;
  settle(progress);

  const ready: Progress[] = [];
  const finished = [progress];
  for (let done = finished.pop(); done; done = finished.pop()) {
    for (const importer of done.importers) {
      if (importer.root.failure || --importer.awaitedImports > 0) continue;
      ready.push(importer);
      if (!importer.module.definition.async) finished.push(importer);
    }
  }
  for (const next of ready.sort((a, b) => a.order - b.order)) {
    if (next.failure) continue;
    try {
      execute(next);
      if (!next.module.definition.async) settle(next);
    } catch (error) {
      onRejected(next, error);
    }
  }
}

function onRejected(progress: Progress, error: unknown): void {
  const failing = [progress];
  for (let next = failing.shift(); next; next = failing.shift()) {
    if (next.failure) continue;
    settle(next, { error });
    for (const importer of next.importers) failing.push(importer);
  }
}

function settle(progress: Progress, failure?: { error: unknown }): void {
  progress.module.status = DONE;
  progress.order = 0;
  progress.failure = failure;
  for (const listener of progress.listeners.splice(0)) {
    if (failure) listener[1](failure.error);
    else listener[0]();
  }
}

function rethrow({ root: { failure } }: Progress): void {
  if (failure) throw failure.error;
}
