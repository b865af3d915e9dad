import { coded, createRequire, facadeOf, table, type HostedFile, type Require } from '#libs/page';
import { exportsOf } from './bindings.js';
import { evaluate } from './evaluate.js';
import type { Target } from './format.js';
import { DONE, isEsm, WAITING, type Module } from './module.js';
import { namespaceOf } from './namespace.js';
import { idOf } from './registry.js';
import { fromHost, moduleFor } from './targets.js';

/** What `require` gives for a module that has been evaluated. */
export function requiredValue(module: Module & { facade?: unknown }): unknown {
  if (!isEsm(module)) return exportsOf(module);
  const facade = module.facade || facadeOf(namespaceOf(module, false));
  if (module.status === DONE) module.facade = facade;
  return facade;
}

export function requireFor(module: Module): Require {
  return createRequire(fileOf(module));
}

/** The module as `require` and AMD see it. */
export function fileOf(module: Module & { file?: HostedFile }): HostedFile {
  if (module.file) return module.file;
  const { definition, owner } = module;
  const targets = table<Target>(definition.requires);
  module.file = {
    id: definition.id,
    path: definition.path,
    amd: definition.amd,
    main: owner && owner.main && owner.main.object,
    resolve(specifier) {
      const target = targets[specifier];
      return target === undefined ? undefined : idOf(target) || specifier;
    },
    load: (specifier) => load(module, specifier, targets[specifier] as Target),
    loadFromHost: definition.node && ((specifier) => fromHost(module, specifier, undefined, true)),
  };
  return module.file;
}

function load(importer: Module, specifier: string, target: Target): unknown {
  const dependency = moduleFor(importer, target, true);
  if (isEsm(dependency)) evaluate(dependency);
  else dependency.runner.runOnce(dependency, importer);
  if (dependency.status !== WAITING) return requiredValue(dependency);
  throw coded(
    'ERR_REQUIRE_ASYNC_MODULE',
    `'${importer.definition.id}' cannot require '${specifier}', which uses top-level await. Use import().`,
  );
}
