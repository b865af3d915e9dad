import { report, runDeferred, setGlobal } from '#libs/page';
import { mirror } from './bindings.js';
import { evaluate, whenEvaluated } from './evaluate.js';
import type { Host } from './format.js';
import type { Module, OwningEntry } from './module.js';
import { resolveExport } from './namespace.js';
import { whenLinked } from './registry.js';
import { requiredValue } from './require.js';

/** Linking and starting are apart because an AMD loader starts a library later, when other bundles have loaded. */
export function linkEntry(id: string): (host: Host) => unknown {
  const owner: OwningEntry = { host: {} };
  let linked: Module | undefined;
  let isStarted = false;

  const onLinked = (module: Module): void => {
    linked = module;
    // We are inside another bundle's registration, which must go on whatever this entry does.
    try {
      if (isStarted) run(module, owner);
    } catch (error) {
      (owner.host.reject || report)(error);
    }
  };
  whenLinked(id, undefined, owner, onLinked, (error) => {
    if (!owner.host.reject) throw error;
    owner.host.reject(error);
  });

  return (host) => {
    owner.host = host;
    isStarted = true;
    return linked && run(linked, owner);
  };
}

function run(entry: Module, owner: OwningEntry): unknown {
  const { require, module, name, exports = [], setter, resolve, reject } = owner.host;
  const hostModule = module && 'exports' in module ? module : undefined;
  if (!hostModule || (require && require.main === hostModule)) owner.main = entry;

  evaluate(entry);
  runDeferred();
  whenEvaluated(entry, resolve || (() => {}), reject || report);
  exports.forEach((exported, binding) => {
    const cell = resolveExport(entry, exported, false);
    if (cell && setter) mirror(cell, setter, binding);
  });

  if (setter) return undefined;
  const value = requiredValue(entry);
  if (hostModule) hostModule.exports = value;
  else if (name) setGlobal(name, value);
  return value;
}
