import { DONE, isEsm, NEW, READY, RUNNING, WAITING, type Module } from './module.js';
import { dependenciesOf } from './targets.js';

/*
 * Runs ES modules in the order that the language specifies, under "Cyclic Module Records". It keeps its own
 * stack, so a chain of imports can be any length.
 */
interface Evaluation {
  module: Module;
  /** The walk that started it. `require` can start a walk inside another. */
  walk: Evaluation[];
  place: number;
  /** The lowest place in the walk that it reaches. Where that is its own, its cycle is complete. */
  lowest: number;
  nextImport: number;
  /** The first module of its cycle, which speaks for all of them. */
  root: Evaluation;
  /** While it is yet to finish asynchronously, its number in the order of such modules. Otherwise 0. */
  order: number;
  awaitedImports: number;
  importers: Evaluation[];
  failure?: { error: unknown };
  listeners: [() => void, (error: unknown) => void][];
}

type EvaluatedModule = Module & { evaluation?: Evaluation };

let asyncCount = 0;

export function evaluate(root: EvaluatedModule): void {
  if (!isEsm(root)) return root.runner.runOnce(root);
  if (root.evaluation) return rethrow(root.evaluation);
  hoist(root);

  const walk: Evaluation[] = [];
  const path = [start(root, walk)];
  try {
    while (path.length > 0) {
      const current = path[path.length - 1] as Evaluation;
      const dependency: EvaluatedModule | undefined = dependenciesOf(current.module)[current.nextImport];
      if (!dependency) {
        finish(path.pop() as Evaluation);
      } else if (isEsm(dependency) && !dependency.evaluation) {
        path.push(start(dependency, walk));
      } else {
        if (dependency.evaluation) account(current, dependency.evaluation);
        else dependency.runner.runOnce(dependency);
        current.nextImport++;
      }
    }
  } catch (error) {
    for (const evaluation of walk) settle(evaluation, { error });
    throw error;
  }
}

export function whenEvaluated(
  { evaluation }: EvaluatedModule,
  onDone: () => void,
  onError: (error: unknown) => void,
): void {
  const root = evaluation && evaluation.root;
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

function start(module: EvaluatedModule, walk: Evaluation[]): Evaluation {
  const place = walk.length;
  const evaluation = {
    module,
    walk,
    place,
    lowest: place,
    nextImport: 0,
    order: 0,
    awaitedImports: 0,
    importers: [],
    listeners: [],
  } as unknown as Evaluation;
  module.status = RUNNING;
  evaluation.root = evaluation;
  module.evaluation = evaluation;
  walk.push(evaluation);
  return evaluation;
}

function account(importer: Evaluation, imported: Evaluation): void {
  const isRunning = imported.module.status === RUNNING;
  const dependency = isRunning ? imported : imported.root;
  if (!isRunning) rethrow(dependency);
  else if (dependency.walk === importer.walk) importer.lowest = Math.min(importer.lowest, dependency.lowest);
  if (dependency.order) {
    importer.awaitedImports++;
    dependency.importers.push(importer);
  }
}

function finish(evaluation: Evaluation): void {
  if (evaluation.awaitedImports || evaluation.module.definition.async) {
    asyncCount++;
    evaluation.order = asyncCount;
  }
  if (!evaluation.awaitedImports) execute(evaluation);
  if (evaluation.lowest < evaluation.place) return;
  for (const member of evaluation.walk.splice(evaluation.place)) {
    member.module.status = member.order ? WAITING : DONE;
    member.root = evaluation;
  }
}

function execute(evaluation: Evaluation): void {
  evaluation.module.runner.execute(
    evaluation.module,
    () => onFulfilled(evaluation),
    (error) => onRejected(evaluation, error),
  );
}

function onFulfilled(evaluation: Evaluation): void {
  if (evaluation.failure) return;
  settle(evaluation);

  const ready: Evaluation[] = [];
  const finished = [evaluation];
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

function onRejected(evaluation: Evaluation, error: unknown): void {
  const failing = [evaluation];
  for (let next = failing.shift(); next; next = failing.shift()) {
    if (next.failure) continue;
    settle(next, { error });
    for (const importer of next.importers) failing.push(importer);
  }
}

function settle(evaluation: Evaluation, failure?: { error: unknown }): void {
  evaluation.module.status = DONE;
  evaluation.order = 0;
  evaluation.failure = failure;
  for (const listener of evaluation.listeners.splice(0)) {
    if (failure) listener[1](failure.error);
    else listener[0]();
  }
}

function rethrow({ root: { failure } }: Evaluation): void {
  if (failure) throw failure.error;
}
