import { afterLoad, coded, table } from '#libs/page';
import type { Target } from './format.js';
import type { Module, OwningEntry } from './module.js';

const registered = table<Module>();
const awaited = table<(() => void)[]>();

export function register(module: Module): void {
  const { id } = module.definition;
  registered[id] = module;
  const callbacks = awaited[id] || [];
  delete awaited[id];
  for (const callback of callbacks) callback();
}

export function idOf(target: Target): string | undefined {
  return typeof target === 'string' ? target : 'id' in target ? target.id : undefined;
}

function idsNeededBy({ definition }: Module, lazyToo: boolean): string[] {
  const ids: string[] = [];
  const add = (target: Target): void => {
    const id = idOf(target);
    if (id !== undefined) ids.push(id);
  };
  for (const entry of definition.imports || []) add(entry[0]);
  for (const entry of definition.requires || []) add(entry[1]);
  for (const entry of (lazyToo && definition.lazy) || []) add(entry[1]);
  return ids;
}

/** Fixes which module each id means for `root` and all that it reaches. */
function link(root: Module, owner: OwningEntry): void {
  const modules = [root];
  // Only modules that are complete count as linked. Those behind an `import()` are linked as far as they can be.
  const seen = table<Module>();
  for (let index = 0; index < modules.length; index++) {
    const module = modules[index] as Module;
    module.owner = module.owner || owner;
    for (const id of idsNeededBy(module, true)) {
      const dependency = module.linked[id] || registered[id];
      module.linked[id] = dependency;
      if (dependency && seen[id] !== dependency && !(dependency.owner && dependency.status)) {
        seen[id] = dependency;
        modules.push(dependency);
      }
    }
  }
}

/**
 * Links module `id` as soon as all that it needs is registered, and then calls `onLinked`. If something is still
 * missing when the page has loaded, `onLate` gets an error, and the wait goes on.
 */
export function whenLinked(
  id: string,
  importer: Module | undefined,
  owner: OwningEntry,
  onLinked: (module: Module) => void,
  onLate: (error: Error) => void,
): void {
  const first = importer ? importer.linked[id] : registered[id];
  const missing = table<Module | null>();
  let seen = table<Module>();
  let count = 0;

  function need(start: string, neededBy: Module | undefined, known?: Module): void {
    const steps: [string, Module | undefined, Module | undefined][] = [[start, neededBy, known]];
    for (let step = steps.pop(); step; step = steps.pop()) {
      const module = step[2] || registered[step[0]];
      if (!module) {
        wait(step[0], step[1]);
      } else if (seen[step[0]] !== module && !module.status) {
        seen[step[0]] = module;
        for (const next of idsNeededBy(module, false)) steps.push([next, module, module.linked[next]]);
      }
    }
  }

  function wait(absent: string, neededBy: Module | undefined): void {
    if (absent in missing) return;
    missing[absent] = neededBy || null;
    count++;
    const callbacks = awaited[absent] || [];
    awaited[absent] = callbacks;
    callbacks.push(() => {
      delete missing[absent];
      need(absent, neededBy);
      if (--count === 0) attempt();
    });
  }

  // What was registered again during the wait may need other things, so each attempt looks at everything.
  function attempt(): void {
    seen = table();
    need(id, importer, first);
    if (count > 0) return;
    const root = first || (registered[id] as Module);
    link(root, owner);
    onLinked(root);
  }

  function complain(): void {
    const absent = Object.keys(missing)[0];
    if (absent === undefined) return;
    const neededBy = (missing[absent] as Module).definition.id;
    const others = count > 1 ? ' (and ' + (count - 1) + ' more)' : '';
    const advice = '. Load the bundle that holds it, or check that no filter dropped it.';
    onLate(
      coded(
        'MODULE_NOT_FOUND',
        `Module '${absent}'${others} is not registered, and '${neededBy}' imports it${advice}`,
      ),
    );
  }

  attempt();
  if (count > 0 && !afterLoad(complain) && importer) complain();
}
