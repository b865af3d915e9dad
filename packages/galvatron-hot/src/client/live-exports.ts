/* Keeps the imports of modules that do not run again up to date. */
import type { Definition, Handle, Setter } from '#libs/globalized';
import { idOf, type HotModule, type ModuleInstance } from './modules.js';
import { importWith, newest, required } from './runtime.js';

/** Sends each value that an ES module exports, now or later, to the importers of its earlier instances too. */
export function observeBindings(handle: Handle, module: HotModule, instance: ModuleInstance): void {
  const { bind, set } = handle;
  instance.publish = set;
  handle.set = (result, variable, value) => {
    // A timer of a replaced instance may still change its variables.
    if (module.earlier.includes(instance)) return result;
    set(result, variable, value);
    for (const earlier of module.earlier)
      for (const name of [instance.built.exports?.[variable] ?? []].flat())
        publishByName(earlier, name, value);
    return result;
  };
  handle.bind = (setter) => {
    instance.setter = setter;
    bind((binding, value) => instance.rebound[binding] || setter(binding, value));
  };
}

function publishByName({ built, publish }: ModuleInstance, name: string, value: unknown): void {
  const variable = built.exports?.findIndex((names) => [names].flat().includes(name)) ?? -1;
  if (variable !== -1) publish?.(undefined, variable, value);
}

/** Makes `require` of an earlier instance give the exports of this one, which is not an ES module. */
export function forwardExports({ earlier }: HotModule, { object }: ModuleInstance): void {
  for (const instance of earlier) {
    if (!instance.object) continue;
    instance.object.exports = object?.exports;
    required(instance);
  }
}

/** Whether each name that the old definition exports is found in the same way in the new one, and no other name is. */
export function hasSameExports(before: Definition, after: Definition): boolean {
  return outlineOf(before) === outlineOf(after);
}

function outlineOf({ format, exports = [], reexports = [], stars = [], imports = [] }: Definition): string {
  return JSON.stringify([
    format === 'esm',
    exports.map(String).sort(),
    reexports.map(([name, index, imported]) => [name, imports[index]?.[0], imported]),
    stars.map((index) => imports[index]?.[0]),
  ]);
}

/** Whether the importer holds the module's exports in a way that `rebind` cannot change. */
export function holdsExportsOf(
  { id }: HotModule,
  { imports = [], reexports = [], stars = [], requires = [] }: Definition,
): boolean {
  const passedOn = reexports.map(([, index]) => index).concat(stars);
  return (
    imports.some(([target], index) => idOf(target) === id && passedOn.includes(index)) ||
    requires.some(([, target]) => idOf(target) === id)
  );
}

/** Ties the variables that `importer` has from `module` to the newest instance. */
export function rebind({ built, rebound, setter }: ModuleInstance, module: HotModule): void {
  let next = 0;
  for (const [target, ...names] of built.imports ?? []) {
    const first = next;
    next += names.length;
    if (idOf(target) !== module.id || names.length === 0) continue;
    const own: Setter = (binding, value) =>
      rebound[first + binding] === own && setter?.(first + binding, value);
    for (let binding = first; binding < next; binding++) rebound[binding] = own;
    importWith({ imports: [[newest(target), ...names]], nodeDefault: built.nodeDefault }, own);
  }
}
