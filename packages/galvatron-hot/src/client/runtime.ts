/* Asks things of the bundle's runtime in the only way that every release of it understands: by defining modules. */
import { REGISTRY, type Definition, type Handle, type Setter, type Target } from '#libs/globalized';
import { browser } from './browser.js';
import { idOf, modules, NeedsReload, type ModuleInstance } from './modules.js';

const CALLER = 'hot!/caller';

export function register(definition: Definition): void {
  browser[REGISTRY].push(definition);
}

/** The target, as the newest instance of its module. */
export function newest(target: Target): Target {
  const id = modules.get(idOf(target) ?? '')?.instance.registered.id;
  if (id === undefined) return target;
  return typeof target === 'string' ? id : { ...target, id };
}

/** Runs what `imports` names, and ties `setter` to the imported values. What `lazy` names is only linked. */
export function importWith(
  fields: Pick<Definition, 'imports' | 'lazy' | 'nodeDefault'>,
  setter: Setter,
): void {
  let hasFinished = false;
  const factory = (handle: unknown): void => {
    (handle as Handle).bind(setter);
    hasFinished = true;
  };
  register({ ...fields, id: CALLER, format: 'esm', factory });
  browser[REGISTRY].entry(CALLER)({});
  if (!hasFinished) throw new NeedsReload('a module is missing, or waits for a top-level await');
}

export function namespaceOf({ registered }: ModuleInstance): Record<string, unknown> {
  let namespace: unknown;
  importWith({ imports: [[registered.id, 0]] }, (_binding, value) => {
    namespace = value;
  });
  return namespace as Record<string, unknown>;
}

/** What `require` gives for it. The ES modules that import it read its exports again, too. */
export function required({ registered }: ModuleInstance): unknown {
  return browser[REGISTRY].entry(registered.id)({});
}

/** Runs the code of an update, and gives the definitions in it, which the runtime has not seen. */
export function definitionsIn(scripts: string[]): Definition[] {
  const registry = browser[REGISTRY];
  const { push } = registry;
  const definitions: Definition[] = [];
  registry.push = (definition) => definitions.push(definition);
  try {
    for (const script of scripts) browser.eval(script);
  } catch (error) {
    // A Content Security Policy may forbid `eval`.
    throw error instanceof NeedsReload ? error : new NeedsReload(String(error));
  } finally {
    registry.push = push;
  }
  return definitions;
}
