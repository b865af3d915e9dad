import { table, urlOf } from '#libs/page';
import { assign, mirror, exportTableOf } from './bindings.js';
import { evaluate, whenEvaluated } from './evaluate.js';
import type { Handle, Imported, Setter, Target } from './format.js';
import type { Cell, Module, OwningEntry } from './module.js';
import { fillNamespace, namespaceOf, resolveExport } from './namespace.js';
import { idOf, whenLinked } from './registry.js';
import { dependenciesOf, moduleFor } from './targets.js';

/** A handle, with the part that only the runtime calls. */
interface RuntimeHandle extends Handle {
  /** Runs an ES module's code. An asynchronous one calls back when it has settled. */
  execute(onDone?: () => void, onError?: (error: unknown) => void): void;
}

export function handleOf(module: Module & { handle?: RuntimeHandle }): RuntimeHandle {
  module.handle ||= makeHandle(module);
  return module.handle;
}

function makeHandle(module: Module): RuntimeHandle {
  const { definition } = module;
  const steps: (() => unknown)[] = [];
  let connect: (isFinal: boolean) => void = () => {};

  const handle: RuntimeHandle = {
    bind(setter) {
      connect = connector(module, setter);
      connect(!definition.hoisted);
    },
    publish(values) {
      for (let variable = 0; variable < values.length; variable++) handle.set(0, variable, values[variable]);
    },
    set(result, variable, value) {
      assign(exportTableOf(module).variables[variable] as Cell, nameDefault(value));
      return result;
    },
    step(code) {
      steps.push(code);
    },
    next() {},
    load: (specifier) => load(module, table(definition.lazy)[specifier] as Target),
    meta: definition.path === undefined ? undefined : { url: urlOf(definition.path) },

    execute(onDone, onError) {
      if (definition.stars) fillNamespace(module);
      if (definition.hoisted) connect(true);
      else steps.push(() => module.runner.callFactory(module));
      if (!definition.async) return steps.forEach((code) => code());
      // Each step starts the next itself, so that no tick passes between them.
      handle.next = () => {
        const code = steps.shift();
        const isLast = steps.length === 0;
        if (code) (code() as Promise<void>).then(isLast ? onDone : undefined, onError);
      };
      handle.next();
    },
  };
  return handle;
}

/** Returns a function that ties each imported variable to its cell. Before the final call, some may have none yet. */
function connector(module: Module, setter: Setter): (isFinal: boolean) => void {
  const { imports = [], nodeDefault, id } = module.definition;
  const connected: boolean[] = [];
  return (isFinal) => {
    let binding = 0;
    imports.forEach((entry, index) => {
      const from = dependenciesOf(module)[index] as Module;
      for (let place = 1; place < entry.length; place++, binding++) {
        if (connected[binding]) continue;
        const cell = resolveExport(from, entry[place] as Imported, !!nodeDefault);
        if (cell) mirror(cell, setter, binding);
        connected[binding] = !!cell;
        if (cell === undefined && isFinal) {
          throw new SyntaxError(
            `'${id}' imports '${entry[place]}', which '${from.definition.id}' does not export, or exports twice.`,
          );
        }
      }
    });
  };
}

/** An anonymous default export had to be given a variable, and took that variable's name. */
function nameDefault(value: unknown): unknown {
  const name = typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'name');
  if (name && name.configurable && typeof name.value === 'string' && /^\$g\d*_default$/.test(name.value)) {
    Object.defineProperty(value, 'name', { value: 'default' });
  }
  return value;
}

function load(importer: Module, target: Target): Promise<unknown> {
  const id = idOf(target);
  return new Promise<void>((resolve, reject) => {
    if (id === undefined) return resolve();
    const onLinked = (module: Module): void => {
      importer.linked[id] = module;
      resolve();
    };
    whenLinked(id, importer, importer.owner as OwningEntry, onLinked, reject);
  }).then(() => {
    const module = moduleFor(importer, target);
    evaluate(module);
    return new Promise((resolve, reject) => {
      whenEvaluated(module, () => resolve(namespaceOf(module, !!importer.definition.nodeDefault)), reject);
    });
  });
}
