import type { Definition, Supplied } from './format.js';
import { handleOf } from './handle.js';
import { table, type Module } from './module.js';
import { page, soon } from './page.js';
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
  return (processes[key] =
    processes[key] || makeProcess(env, node && (page.process as NodeJS.Process | undefined)));
}

function makeProcess(given: [string, string][], real: NodeJS.Process | undefined): object {
  if (real) return overlay(real, table([['env', overlay(real.env, table(given))]]));
  const env = {};
  for (const entry of given) {
    Object.defineProperty(env, entry[0], {
      value: entry[1],
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
  return {
    env,
    browser: true,
    platform: 'browser',
    argv: [],
    version: '',
    versions: {},
    cwd: () => '/',
    nextTick: (callback: (...values: unknown[]) => void, ...values: unknown[]) =>
      soon(() => callback.apply(undefined, values)),
  };
}

/** The host's own object, but for a few properties. The host's other code does not see those. */
function overlay(real: object, own: Record<string, unknown>): object {
  const holder = (key: string | symbol): Record<string | symbol, unknown> =>
    (key in own ? own : real) as Record<string | symbol, unknown>;
  return new Proxy(real, {
    get: (_real, key) => holder(key)[key],
    set: (_real, key, value) => Reflect.set(holder(key), key, value),
    has: (_real, key) => key in holder(key),
    deleteProperty: (_real, key) => delete holder(key)[key],
    getOwnPropertyDescriptor: (_real, key) => Object.getOwnPropertyDescriptor(holder(key), key),
    ownKeys: () => Reflect.ownKeys(real).concat(Object.keys(own).filter((key) => !(key in real))),
  });
}
