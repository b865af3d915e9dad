/*
 * The runtime never changes a link, so each new version of a module is registered under an id of its own. What has not
 * run yet is pointed at that id. What has run gets the new values through the old instance.
 */
import type { Definition, Target } from '#libs/globalized';
import { observedFactory } from './factories.js';
import { modules, type HotModule, type ModuleInstance } from './modules.js';
import { newest, register } from './runtime.js';

let renewals = 0;

/** Takes over a definition that has not run. It is the very object that the runtime has, or is about to get. */
export function adopt(definition: Definition): HotModule {
  const built = { ...definition };
  const known = modules.get(built.id);
  const module = {
    id: built.id,
    built,
    instance: newInstance(built, definition),
    earlier: [],
    data: {},
    isDoubled: !!known,
  };
  modules.set(built.id, module);
  refill(module);
  return module;
}

/** Gives the module an instance that has not run. Call `refill` once every module that needs one has it. */
export function renew(module: HotModule): void {
  const { built, instance } = module;
  if (instance.state === 'done') module.earlier.push(instance);
  renewals++;
  module.instance = newInstance(built, { ...built, id: `${module.id}?hot=${renewals}` });
  register(module.instance.registered);
}

/** Puts the newest code and imports into an instance that has not run. The runtime reads them only when it runs it. */
export function refill(module: HotModule): void {
  const { built, instance } = module;
  const { registered } = instance;
  const { id } = registered;
  for (const key in registered) delete registered[key as keyof Definition];
  Object.assign(registered, built, { id, factory: observedFactory(module, instance) });
  instance.built = built;
  if (built.format === 'data') registered.format = 'cjs';
  if (renewals === 0) return;
  registered.imports = built.imports?.map(([target, ...names]) => [newest(target), ...names]);
  registered.requires = withNewest(built.requires);
  redirectLazyImports(instance);
}

/** The runtime looks up the target of an `import()` at each call, so this works on a module that has run too. */
export function redirectLazyImports({ registered, built }: ModuleInstance): void {
  registered.lazy = withNewest(built.lazy);
}

function withNewest(targets: [string, Target][] | undefined): [string, Target][] | undefined {
  return targets?.map(([specifier, target]) => [specifier, newest(target)]);
}

function newInstance(built: Definition, registered: Definition): ModuleInstance {
  return { built, registered, state: 'new', acceptances: [], onDispose: [], onPrune: [], rebound: [] };
}
