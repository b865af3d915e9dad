import { findNamed, requireList, runAmdFile, toUrl } from './amd.js';
import { exportsOf, refresh } from './bindings.js';
import { evaluate } from './evaluate.js';
import type { Target } from './format.js';
import {
  coded,
  DONE,
  isEsm,
  NEW,
  RUNNING,
  table,
  WAITING,
  type Module,
  type ModuleObject,
} from './module.js';
import { facadeOf, namespaceOf } from './namespace.js';
import { page } from './page.js';
import { idOf } from './registry.js';
import { factoryOf } from './supplies.js';
import { fromHost, moduleFor } from './targets.js';

/** Runs anything but an ES module. As in Node, one that throws runs again when it is next asked for. */
export function runOnce(module: Module, parent?: Module): void {
  if (module.status !== NEW) return refresh(module);
  const { id, format } = module.definition;
  const object: ModuleObject = (module.object = {
    id,
    exports: {},
    loaded: false,
    parent: parent ? parent.object : null,
  });
  module.status = RUNNING;
  try {
    if (format === 'data') object.exports = factoryOf(module)();
    else if (format === 'amd') runAmdFile(module);
    else
      factoryOf(module).call(
        format === 'cjs' ? object.exports : page,
        object.exports,
        (object.require = requireFor(module)),
        object,
      );
    module.status = DONE;
  } finally {
    // Not a `catch`, which would make a debugger stop here and not at the fault.
    if (module.status !== DONE) module.status = NEW;
  }
  object.loaded = true;
  refresh(module);
}

/** What `require` gives for a module that has been evaluated. */
export function requiredValue(module: Module & { facade?: unknown }): unknown {
  if (!isEsm(module)) return exportsOf(module);
  const facade = module.facade || facadeOf(namespaceOf(module, false));
  if (module.status === DONE) module.facade = facade;
  return facade;
}

export type Require = (specifier: string | string[], onLoaded?: unknown, onError?: unknown) => unknown;

/** The one `require` of CommonJS and AMD. `within` is the name of the AMD module that calls it. */
export function requireFor(module: Module, within?: string): Require {
  const { definition, owner } = module;
  const targets = table<Target>(definition.requires);

  function require(specifier: unknown, onLoaded?: unknown, onError?: unknown, last?: unknown): unknown {
    if (typeof specifier === 'object' && specifier) {
      if (Array.isArray(specifier)) return requireList(require, specifier, onLoaded, onError);
      // RequireJS takes a configuration object before the list.
      return Array.isArray(onLoaded) ? requireList(require, onLoaded, onError, last) : require;
    }
    const name = String(specifier);
    const target = targets[name];
    const named = findNamed(module, name, within, target === undefined);
    if (named) return named();
    if (target === undefined)
      return definition.node && !/^[./]/.test(name) ? fromHost(module, name, undefined, true) : missing(name);

    const dependency = moduleFor(module, target, true);
    if (isEsm(dependency)) evaluate(dependency);
    else runOnce(dependency, module);
    if (dependency.status !== WAITING) return requiredValue(dependency);
    throw coded(
      'ERR_REQUIRE_ASYNC_MODULE',
      `'${definition.id}' cannot require '${name}', which uses top-level await. Use import().`,
    );
  }

  function missing(specifier: string): never {
    throw coded(
      'MODULE_NOT_FOUND',
      `Cannot find module '${specifier}' from '${definition.id}'. It is not in the bundle.`,
    );
  }

  require.resolve = (specifier: string): string => {
    const target = targets[specifier];
    return target === undefined ? missing(specifier) : idOf(target) || specifier;
  };
  require.toUrl = (path: string): string => toUrl(definition, path);
  // trace has already resolved every id, so there is nothing left to configure.
  require.config = (): Require => require;
  require.main = owner && owner.main && owner.main.object;
  return require;
}
