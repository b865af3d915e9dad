import { targetsOf, type Link, type Module } from './module.js';

/** The modules that `roots` reach through the links that `follows` accepts: dependencies first, in source order. */
export function dependenciesFirst(
  roots: Iterable<Module>,
  follows: (link: Link) => boolean = () => true,
): Module[] {
  const ordered: Module[] = [];
  depthFirst(roots, follows, { leave: (module) => ordered.push(module) });
  return ordered;
}

/** All that entries need, in the order that it is emitted. What the `include` option names comes first. */
export function reachedFrom(entries: Module[], included: Link[]): Module[] {
  return dependenciesFirst([...targetsOf(included), ...entries]);
}

/** The same without what only workers need. */
export function reachedByPage(entries: Module[], included: Link[]): Module[] {
  const roots = [...targetsOf(included), ...entries];
  return dependenciesFirst(roots, ({ kind }) => kind !== 'worker');
}

/** Finds the modules that can be used before they have run: those in a cycle, and all that a cycle imports. */
export function findCycles(modules: Module[]): Map<Module, 'member' | 'below'> {
  const cycles = new Map<Module, 'member' | 'below'>();
  const isEager = ({ kind }: Link): boolean => kind !== 'dynamic' && kind !== 'worker';
  if (isAcyclic(modules)) return cycles;

  // Tarjan's algorithm. A module leaves `open` once its cycle, if any, is complete.
  const open = new Map<Module, { place: number; lowest: number }>();
  const stack: Module[] = [];
  depthFirst(modules, isEager, {
    enter(module) {
      open.set(module, { place: stack.length, lowest: stack.length });
      stack.push(module);
    },
    leave(module) {
      const state = open.get(module) ?? { place: 0, lowest: 0 };
      let importsItself = false;
      for (const link of module.links) {
        if (!link.target || !isEager(link)) continue;
        importsItself ||= link.target === module;
        state.lowest = Math.min(state.lowest, open.get(link.target)?.lowest ?? Infinity);
      }
      if (state.lowest < state.place) return;
      const members = stack.splice(state.place);
      for (const member of members) {
        open.delete(member);
        if (members.length > 1 || importsItself) cycles.set(member, 'member');
      }
    },
  });

  for (const module of dependenciesFirst([...cycles.keys()], ({ kind }) => kind === 'import')) {
    if (!cycles.has(module)) cycles.set(module, 'below');
  }
  return cycles;
}

/** With dependencies first, only a cycle can make a module come before one that it links to. */
function isAcyclic(ordered: Module[]): boolean {
  const before = new Set<Module>();
  const isBefore = ({ target }: Link): boolean => !target || before.has(target);
  return ordered.every((module) => {
    const followsItsTargets = module.links.every(isBefore);
    before.add(module);
    return followsItsTargets;
  });
}

function depthFirst(
  roots: Iterable<Module>,
  follows: (link: Link) => boolean,
  { enter, leave }: { enter?: (module: Module) => void; leave: (module: Module) => void },
): void {
  const seen = new Set<Module>();
  const path: { module: Module; next: number }[] = [];
  const visit = (module: Module): void => {
    if (seen.has(module)) return;
    seen.add(module);
    enter?.(module);
    path.push({ module, next: 0 });
  };

  for (const root of roots) {
    visit(root);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const link = step.module.links[step.next++];
      if (!link) {
        path.pop();
        leave(step.module);
      } else if (link.target && follows(link)) {
        visit(link.target);
      }
    }
  }
}
