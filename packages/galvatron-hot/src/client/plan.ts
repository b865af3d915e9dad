/* Works out which modules an update must run again, or finds that only a reload is safe. */
import type { Definition } from '#libs/globalized';
import { hasSameExports, holdsExportsOf } from './live-exports.js';
import {
  dependenciesOf,
  hasRun,
  inUse,
  NeedsReload,
  reachedFrom,
  targetsOf,
  type HotModule,
  type Importers,
} from './modules.js';
import { isRefreshable } from './react.js';

export interface UpdatePlan {
  /** The modules that run again. Each comes before the importers that it brought in. */
  stale: Set<HotModule>;
  /** Those of them that accept themselves, or that an importer accepts. Running these runs the rest. */
  accepted: Set<HotModule>;
  /** Those of them whose exports have other names or origins now. */
  reshaped: Set<HotModule>;
}

/** Climbs from each changed module through its importers, until a module accepts the update. */
export function planUpdate(
  changed: HotModule[],
  invalidated: HotModule[],
  importersOf: Importers,
): UpdatePlan {
  const plan: UpdatePlan = { stale: new Set(changed), accepted: new Set(), reshaped: new Set() };
  const climb = (module: HotModule, importers: HotModule[]): void => {
    for (const importer of importers) {
      if (acceptsDependency(importer, module)) plan.accepted.add(module);
      else plan.stale.add(importer);
    }
  };
  const runningImporters = (module: HotModule): HotModule[] => importersOf(module).filter(hasRun);
  const passOn = (module: HotModule): void => {
    const importers = runningImporters(module);
    if (module.built.hot?.entry || importers.length === 0)
      throw new NeedsReload(`no module accepts the update of ${module.id}`);
    climb(module, importers);
  };
  const reshape = (module: HotModule): void => {
    plan.reshaped.add(module);
    const holders = runningImporters(module).filter(({ built }) => holdsExportsOf(module, built));
    climb(module, holders);
    // A barrel that passes on other names has another shape too.
    for (const holder of holders)
      if (plan.stale.has(holder) && holder.built.format === 'esm' && !plan.reshaped.has(holder))
        reshape(holder);
  };

  invalidated.forEach(passOn);
  // A set that grows while it is walked.
  for (const module of plan.stale) {
    if (acceptsItself(module)) plan.accepted.add(module);
    else passOn(module);
    if (!hasSameExports(inUse(module).built, module.built)) reshape(module);
  }
  checkSafety(plan);
  return plan;
}

function acceptsItself(module: HotModule): boolean {
  const instance = inUse(module);
  return isRefreshable(instance) || instance.acceptances.some(({ ids }) => !ids);
}

function acceptsDependency(importer: HotModule, { id }: HotModule): boolean {
  return inUse(importer).acceptances.some(({ ids }) => ids?.includes(id));
}

/** The modules that may run in this update: the stale ones, and what they import for the first time. */
export function modulesToRun({ stale }: UpdatePlan): Set<HotModule> {
  return reachedFrom(stale, false, (module) => !hasRun(module));
}

function checkSafety(plan: UpdatePlan): void {
  for (const module of modulesToRun(plan)) {
    const obstacle = obstacleIn(module);
    if (obstacle) throw new NeedsReload(`${module.id} ${obstacle}`);
  }
  const finished = new Set<HotModule>();
  const visit = (module: HotModule, path: HotModule[]): void => {
    if (path.includes(module)) throw new NeedsReload(`${module.id} is in a cycle of imports`);
    if (!plan.stale.has(module) || finished.has(module)) return;
    for (const dependency of dependenciesOf(module.built, false)) visit(dependency, [...path, module]);
    finished.add(module);
  };
  for (const module of plan.stale) visit(module, []);
}

function obstacleIn(module: HotModule): string | undefined {
  const { built } = module;
  const before = inUse(module);
  const targets = targetsOf(built, true);
  if (built.async || before.built.async) return 'has a top-level await';
  if (before.isFixed) return 'cannot be replaced';
  if ([module, ...dependenciesOf(built, true)].some(({ isDoubled }) => isDoubled))
    return 'or one of its imports is in two bundles of this page';
  // Only the entry that started a bundle knows its host.
  if (targets.some((target) => typeof target === 'object' && 'external' in target && !target.global))
    return 'imports an external module';
  const needsOtherSheets = (dependency: HotModule): boolean =>
    hasRun(dependency) &&
    dependenciesOf(before.built, true).includes(dependency) &&
    sheetsFor(dependency, before.built) !== sheetsFor(dependency, built);
  if (built.lazy && dependenciesOf(built, true).some(needsOtherSheets))
    return 'has loaded a module that now needs other stylesheets';
  return undefined;
}

function sheetsFor({ id }: HotModule, importer: Definition): string | undefined {
  return new Map(importer.hot?.sheets).get(id);
}
