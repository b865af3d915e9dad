/* Applies an update. Each function throws `NeedsReload` if it cannot, and otherwise reports what the page's code throws. */
import type { Definition } from '#libs/globalized';
import { hasOnlyOtherBarrels } from './barrels.js';
import { attempt, callEach, tellImporter, tellItself, type ReportError } from './callbacks.js';
import { invalidations } from './context.js';
import { adopt, redirectLazyImports, refill, renew } from './instances.js';
import { rebind } from './live-exports.js';
import {
  findImporters,
  hasRun,
  inUse,
  modules,
  NeedsReload,
  type HotModule,
  type Importers,
  type ModuleInstance,
} from './modules.js';
import { findOrphans } from './orphans.js';
import { modulesToRun, planUpdate, type UpdatePlan } from './plan.js';
import { progress } from './progress.js';
import { renderAgain } from './react.js';
import { importWith, register } from './runtime.js';

/** With no definitions, this only passes on what modules have invalidated. */
export function applyUpdate(definitions: Definition[], report: ReportError): void {
  if (progress.hasFailed) throw new NeedsReload('the page failed while it started');
  if (progress.waiting > 0) throw new NeedsReload('a module waits for a top-level await');
  const taken = definitions.map(take);
  // What an earlier update could not finish is still to do.
  const changed = [
    ...new Set([...taken.filter(hasRun), ...[...modules.values()].filter(({ lastGood }) => lastGood)]),
  ];
  const importersOf = findImporters();
  const orphans = findOrphans(changed);
  for (const orphan of orphans) prune(orphan, report);
  relink([...taken.filter((module) => !hasRun(module)), ...orphans], importersOf);

  const passedOn = new Set<HotModule>();
  let stale = changed.filter((module) => hasRun(module) && !keepsInstance(module));
  do {
    const invalidated = [...invalidations.modules];
    invalidations.modules.clear();
    if (invalidated.some((module) => passedOn.has(module)))
      throw new NeedsReload('modules keep invalidating each other');
    invalidated.forEach((module) => passedOn.add(module));
    if (!carryOut(planUpdate(stale, invalidated, importersOf), importersOf, report)) return;
    stale = [];
  } while (invalidations.modules.size > 0);
  attempt(renderAgain, report);
}

function take(definition: Definition): HotModule {
  const known = modules.get(definition.id);
  if (known?.isDoubled) throw new NeedsReload(`${known.id} is in two bundles of this page`);
  if (known) return Object.assign(known, { built: definition });
  const added = adopt(definition);
  register(definition);
  return added;
}

function keepsInstance({ instance, built, lastGood }: HotModule): boolean {
  if (lastGood || !hasOnlyOtherBarrels(instance.built, built)) return false;
  instance.built = built;
  return true;
}

function prune(module: HotModule, report: ReportError): void {
  dispose(module, report);
  callEach(inUse(module).onPrune, module.data, report);
  // If it is imported again, it starts afresh.
  renew(module);
  Object.assign(module, { earlier: [], data: {}, lastGood: undefined });
}

function dispose({ instance, data }: HotModule, report: ReportError): void {
  callEach(instance.onDispose.splice(0), data, report);
}

/** Points everything that has yet to run, and every `import()`, at the newest instances of these modules. */
function relink(renewed: HotModule[], importersOf: Importers): void {
  if (renewed.length === 0) return;
  const affected = [...new Set([...renewed, ...renewed.flatMap(importersOf)])];
  const waiting = affected.filter(({ instance }) => instance.state === 'new');
  waiting.forEach(refill);
  for (const { instance } of affected) redirectLazyImports(instance);
  importWith({ lazy: waiting.map(({ id, instance }) => [id, instance.registered.id]) }, () => {});
}

/** Returns false if a module threw. */
function carryOut(plan: UpdatePlan, importersOf: Importers, report: ReportError): boolean {
  const { stale, accepted, reshaped } = plan;
  const toRun = modulesToRun(plan);
  const before = new Map([...stale].map((module) => [module, inUse(module)]));
  for (const module of stale) dispose(module, report);
  stale.forEach(renew);
  relink([...stale], importersOf);

  const runAccepted = (): void =>
    importWith({ imports: [...accepted].map(({ instance }) => [instance.registered.id]) }, () => {});
  if (!attempt(runAccepted, report)) {
    for (const [module, instance] of before) module.lastGood = instance;
    // The runtime remembers the failure of each module that was about to run.
    const failed = [...toRun].filter((module) => !stale.has(module) && !hasFinished(module.instance));
    for (const module of failed) dispose(module, report);
    failed.forEach(renew);
    relink(failed, importersOf);
    return false;
  }

  const staying = (module: HotModule): HotModule[] =>
    importersOf(module).filter((importer) => !stale.has(importer) && hasRun(importer));
  for (const module of stale) module.lastGood = undefined;
  for (const module of reshaped)
    for (const { instance } of staying(module)) attempt(() => rebind(instance, module), report);
  for (const [module, instance] of before) tellItself(module, instance, report);
  for (const { instance } of new Set([...accepted].flatMap(staying)))
    for (const acceptance of [...instance.acceptances]) tellImporter(instance, acceptance, accepted, report);
  return true;
}

/** A module whose functions are declared early looks finished from then on. */
function hasFinished({ state, built }: ModuleInstance): boolean {
  return state === 'done' && !built.hoisted;
}
