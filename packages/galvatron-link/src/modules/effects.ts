import { keyOf, type Module } from './module.js';

/**
 * The modules that may be left out when none of their exports is used. It is the rule by which trace prunes, so that
 * globalize and link run the same code. Whatever a manifest says, two kinds of module stay:
 *
 * - one that a bare `import './a'` names, and
 * - one that re-exports a module which stays, as d3 re-exports d3-transition.
 */
export function freeModules(modules: Map<string, Module>): Set<string> {
  const free = new Set<string>();
  modules.forEach(({ id, isFree }) => {
    if (isFree) free.add(id);
  });

  const { passedOnBy, bare } = importsByKind(modules);
  bare.forEach((id) => free.delete(id));

  const staying = [...passedOnBy.keys()].filter((id) => !free.has(id));
  for (const id of staying)
    for (const barrel of passedOnBy.get(id) ?? []) if (free.delete(barrel)) staying.push(barrel);
  return free;
}

/** For each module, those that re-export from it. And the modules that a bare import names. */
export function importsByKind(modules: Map<string, Module>): {
  passedOnBy: Map<string, string[]>;
  bare: string[];
} {
  const passedOnBy = new Map<string, string[]>();
  const bare: string[] = [];
  modules.forEach(({ id, source, targets }) => {
    const { imports = [], exports = [] } = source?.scan?.module ?? {};
    const exported = new Set(exports.map(({ local }) => local));
    for (const { specifier, bindings, reexports, star } of imports) {
      const target = targets?.get(keyOf('import-statement', specifier));
      if (!target) continue;
      const isPassedOn = star || reexports.length > 0 || bindings.some(({ name }) => exported.has(name));
      if (isPassedOn) passedOnBy.set(target, (passedOnBy.get(target) ?? []).concat(id));
      else if (bindings.length === 0) bare.push(target);
    }
  });
  return { passedOnBy, bare };
}
