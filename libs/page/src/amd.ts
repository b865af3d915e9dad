import { absoluteId } from './amd-ids.js';
import { page } from './page.js';
import {
  allNamed,
  createRequire,
  valuesOf,
  type AmdDefinition,
  type HostedFile,
  type ModuleObject,
} from './require.js';
import { table } from './table.js';

/** An AMD file's own code, which is called with `define`, `require` and `requirejs`. */
type AmdCode = (this: unknown, ...parameters: unknown[]) => unknown;

/**
 * The file's value is its anonymous module, or else the named one that it exists for. `onStart` gets that module
 * before it runs, since a cycle may ask for its exports at once.
 */
export function runAmdFile(file: HostedFile, code: AmdCode, onStart: (object: ModuleObject) => void): void {
  const { all, named } = declare(file, code);
  const isNeeded = table<boolean>();
  for (const { name, dependencies } of all)
    for (const id of dependencies) isNeeded[absoluteId(id, name)] = true;

  const own = all.filter(({ name }) => name === undefined)[0] || named[(file.amd || { id: '' }).id];
  const roots = all.filter(({ name }) => !isNeeded[String(name)]);
  const mains = own ? [own] : roots.length > 0 ? roots : all.slice(-1);
  for (const main of mains) {
    onStart(main.object);
    main.get();
  }
}

export function namedAmdExports(file: HostedFile, code: AmdCode, name: string): unknown {
  const defined = declare(file, code).named[name];
  if (defined) return defined.get();
  throw new Error(`'${file.id}' has not defined the AMD module '${name}'.`);
}

/** Runs the file's own code, which calls `define`. No factory runs yet. */
function declare(file: HostedFile, code: AmdCode): NonNullable<HostedFile['defined']> {
  if (file.defined) return file.defined;
  file.defined = { all: [], named: table() };
  const { all, named } = file.defined;

  function define(...parameters: unknown[]): void {
    const factory = parameters.pop();
    const name = typeof parameters[0] === 'string' ? parameters[0] : undefined;
    const list = parameters.pop();
    const arity = typeof factory === 'function' ? factory.length : 0;
    const dependencies = Array.isArray(list)
      ? list
      : ['require', 'exports', 'module'].slice(0, arity > 1 ? 3 : arity);
    const defined = createDefinition(file, name, dependencies, factory);
    all.push(defined);
    if (name === undefined) return;
    named[name] = defined;
    allNamed[name] = defined;
    if (typeof page.define === 'function' && page.define.amd) page.define(name, [], defined.get);
  }
  define.amd = { jQuery: true };

  const require = createRequire(file);
  code.call(page, define, require, require);
  return file.defined;
}

function createDefinition(
  file: HostedFile,
  name: string | undefined,
  dependencies: string[],
  factory: unknown,
): AmdDefinition {
  const { amd, path, id } = file;
  const hasExports = dependencies.some((dependency) => dependency === 'exports' || dependency === 'module');
  const object: ModuleObject = {
    id: name || (amd ? amd.id : id),
    uri: path,
    exports: hasExports ? {} : undefined,
    config: () => ({}),
  };
  let state: 'new' | 'running' | 'done' = 'new';

  function get(): unknown {
    if (state !== 'new') return object.exports;
    state = 'running';
    try {
      const values = valuesOf(dependencies, createRequire(file, name), object);
      const result = typeof factory === 'function' ? factory.apply(object.exports, values) : factory;
      if (result !== undefined) object.exports = result;
      state = 'done';
    } finally {
      if (state === 'running') state = 'new';
    }
    return object.exports;
  }
  return { name, dependencies, object, get };
}
