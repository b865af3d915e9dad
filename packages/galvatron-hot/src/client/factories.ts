/* Stands between the runtime and a module's code, to give the code its `hot` and to learn what it does. */
import type { Definition, Handle } from '#libs/globalized';
import { createContext } from './context.js';
import { forwardExports, observeBindings } from './live-exports.js';
import type { HotModule, ModuleInstance } from './modules.js';
import { observe } from './progress.js';

type Factory = Definition['factory'];
type ModuleObject = { id?: string; exports: unknown; hot?: unknown };
type Define = ((...parameters: unknown[]) => void) & { amd?: unknown };

export function observedFactory(module: HotModule, instance: ModuleInstance): Factory {
  const { factory, uses, format } = module.built;
  const wrap =
    format === 'esm' ? asModule : format === 'amd' ? asAmd : format === 'data' ? asData : asCommonJs;
  if (!uses) return wrap(factory, module, instance);
  return (...supplies) => {
    const handle = supplies[uses.indexOf('handle')] as Handle | undefined;
    if (handle?.meta) handle.meta.hot = createContext(module, instance);
    return wrap(factory(...supplies) as Factory, module, instance);
  };
}

function asModule(factory: Factory, module: HotModule, instance: ModuleInstance): Factory {
  return (given) => {
    const handle = given as Handle;
    if (handle.meta) handle.meta.hot ??= createContext(module, instance);
    observeBindings(handle, module, instance);
    // The factory of a module in a cycle only declares, and hands over its code in steps.
    const { step } = handle;
    handle.step = (code) => step(() => observe(instance, code));
    return observe(instance, () => factory(handle));
  };
}

function asCommonJs(factory: Factory, module: HotModule, instance: ModuleInstance): Factory {
  return function (...parameters) {
    const object = parameters[2] as ModuleObject;
    object.id = module.id;
    runWith(object, module, instance, () => void factory.apply(this, parameters));
  };
}

/** JSON and text are registered as CommonJS, since only then does the runtime hand over the holder of their value. */
function asData(factory: Factory, module: HotModule, instance: ModuleInstance): Factory {
  return (_exports, _require, object) => {
    instance.registered.format = 'data';
    runWith(object as ModuleObject, module, instance, () => {
      (object as ModuleObject).exports = factory();
    });
  };
}

function asAmd(code: Factory, module: HotModule, instance: ModuleInstance): Factory {
  return function (given, ...others) {
    const define = given as Define;
    let count = 0;
    const observedDefine = (...parameters: unknown[]): void => {
      // The runtime runs the modules of such a file one by one, as they are asked for.
      count++;
      instance.isFixed ||= count > 1;
      defineObserved(define, parameters, module, instance);
    };
    observedDefine.amd = define.amd;
    observe(instance, () => void code.call(this, observedDefine, ...others));
    // Its factory is still to come.
    if (count > 0 && !instance.object) instance.state = 'running';
  };
}

function defineObserved(
  define: Define,
  parameters: unknown[],
  module: HotModule,
  instance: ModuleInstance,
): void {
  const factory = parameters.pop();
  const list = Array.isArray(parameters.at(-1)) ? (parameters.pop() as string[]) : undefined;
  const arity = typeof factory === 'function' ? factory.length : 0;
  const dependencies = list?.slice() ?? ['require', 'exports', 'module'].slice(0, arity > 1 ? 3 : arity);
  define(...parameters, dependencies, function (this: unknown, ...values: unknown[]) {
    const object = values.pop() as ModuleObject;
    runWith(object, module, instance, () => {
      const result: unknown = typeof factory === 'function' ? factory.apply(this, values) : factory;
      if (result !== undefined) object.exports = result;
    });
  });
  // Added after the call, or `define` would give the module an `exports` that it did not ask for.
  dependencies.push('module');
}

function runWith(object: ModuleObject, module: HotModule, instance: ModuleInstance, code: () => void): void {
  // Hidden, so that code which copies or lists `module` works as it does without hot.
  Object.defineProperty(object, 'hot', {
    value: createContext(module, instance),
    writable: true,
    configurable: true,
  });
  instance.object = object;
  observe(instance, code);
  forwardExports(module, instance);
}
