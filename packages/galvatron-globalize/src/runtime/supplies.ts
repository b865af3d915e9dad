import { createProcess, page, table } from '#libs/page';
import type { Definition, Supplied } from './format.js';
import { handleOf } from './handle.js';
import type { Module } from './module.js';
import { requireFor } from './require.js';

/** The module's factory, with the variables that it uses in scope. */
export function factoryOf(module: Module): Definition['factory'] {
  const { factory, uses } = module.definition;
  if (!uses) return factory;
  return factory.apply(
    undefined,
    uses.map((name) => supply(name, module)),
  ) as Definition['factory'];
}

function supply(name: Supplied, module: Module): unknown {
  const filename = '/' + module.definition.path;
  if (name === 'handle') return handleOf(module);
  if (name === 'require') return requireFor(module);
  if (name === 'process') return processFor(module.definition);
  if (name === 'global') return page;
  return name === '__filename' ? filename : filename.replace(/\/[^/]*$/, '') || '/';
}

const processes = table<object>();

/** Modules that were built with the same variables share one `process`, and so see each other's changes. */
function processFor({ env = [], node }: Definition): object {
  const key = JSON.stringify([env, node]);
  processes[key] ||= createProcess(env, node === 1);
  return processes[key];
}
