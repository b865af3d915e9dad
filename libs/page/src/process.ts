import { page, soon } from './page.js';
import { put } from './table.js';

type Properties = Record<string | symbol, unknown>;

/**
 * The `process` that modules see. The build's variables come first, then the host's own `process` if it has one
 * by then, and last a few things that browser code expects. The host's other code does not see the variables.
 */
export function createProcess(variables: [string, string][], isForNode: boolean): object {
  const env: Properties = {};
  for (const variable of variables) put(env, variable[0], variable[1]);
  const standIn: Properties = {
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
  if (typeof Proxy !== 'function') return standIn;

  // A script may hand the page this very object, as in `window.process = process`.
  const host = (): Properties | undefined =>
    page.process === process ? undefined : (page.process as Properties | undefined);
  const hostEnv = (): unknown => (host() || { env: undefined }).env;
  const layeredEnv = layers(env, hostEnv, env);
  const process: Properties = layers({ env: layeredEnv }, host, isForNode && page.process ? {} : standIn);
  return process;
}

/** One view of three objects. A new property goes to the host's, if it is there. */
function layers(top: Properties, getHost: () => unknown, bottom: Properties): Properties {
  const host = (): Properties => {
    const found = getHost();
    return (found && found !== view ? found : bottom) as Properties;
  };
  const holder = (key: string | symbol): Properties =>
    [top, host(), bottom].filter((layer) => Object.prototype.hasOwnProperty.call(layer, key))[0] || host();
  const view: Properties = new Proxy(
    {},
    {
      get: (_target, key) => holder(key)[key],
      set: (_target, key, value) => Reflect.set(holder(key), key, value),
      has: (_target, key) => key in holder(key),
      deleteProperty: (_target, key) => delete holder(key)[key],
      defineProperty: (_target, key, descriptor) => Reflect.defineProperty(holder(key), key, descriptor),
      getPrototypeOf: () => Object.getPrototypeOf(host()),
      getOwnPropertyDescriptor(_target, key) {
        const descriptor = Object.getOwnPropertyDescriptor(holder(key), key);
        // A proxy may call a property fixed only if its own target has it.
        return descriptor && Object.assign(descriptor, { configurable: true });
      },
      ownKeys: () =>
        Object.keys(host())
          .concat(Object.keys(top), Object.keys(bottom))
          .filter((key, index, keys) => keys.indexOf(key) === index),
    },
  );
  return view;
}
