import { dependenciesOf, hasRun, inUse, modules, reachedFrom, type HotModule } from './modules.js';

/** The modules that ran for an import that the changed modules no longer have, and that nothing else needs. */
export function findOrphans(changed: HotModule[]): HotModule[] {
  const dropped = changed.flatMap((module) => {
    const kept = dependenciesOf(module.built, true);
    const before = [inUse(module), module.instance].flatMap(({ built }) => dependenciesOf(built, true));
    return before.filter((dependency) => !kept.includes(dependency));
  });
  if (dropped.length === 0) return [];
  const doubtful = reachedFrom(dropped, true, () => true);
  const roots = [...modules.values()].filter(
    (module) => hasRun(module) && (module.built.hot?.entry || !doubtful.has(module)),
  );
  const needed = reachedFrom(roots, true, () => true);
  return [...doubtful].filter((module) => hasRun(module) && !needed.has(module));
}
