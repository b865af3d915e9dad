import type { Definition } from './format.js';
import { table, type Module, type ModuleObject, type Table } from './module.js';
import { page, soon } from './page.js';
import { requireFor, type Require } from './require.js';
import { factoryOf } from './supplies.js';

/** One call of `define`. */
interface Defined {
  name: string | undefined;
  dependencies: string[];
  object: ModuleObject;
  /** Runs the factory the first time, and gives the module's value. */
  get(): unknown;
}

type AmdFile = Module & { defined?: { all: Defined[]; named: Table<Defined> } };

const allNamed = table<Defined>();
const deferred: (() => void)[] = [];

/** The file's value is its anonymous module, or else the named one that it exists for. */
export function runAmdFile(file: Module): void {
  const { all, named } = declare(file);
  const isNeeded = table<boolean>();
  for (const { name, dependencies } of all)
    for (const id of dependencies) isNeeded[absoluteId(id, name)] = true;

  const own =
    all.filter(({ name }) => name === undefined)[0] || named[(file.definition.amd || { id: '' }).id];
  const roots = all.filter(({ name }) => !isNeeded[name as string]);
  const mains = own ? [own] : roots.length > 0 ? roots : all.slice(-1);
  for (const main of mains) {
    file.object = main.object;
    main.get();
  }
}

export function namedAmdExports(file: Module, name: string): unknown {
  const defined = declare(file).named[name];
  if (defined) return defined.get();
  throw new Error(`'${file.definition.id}' has not defined the AMD module '${name}'.`);
}

/** A named module of the same file comes before any other meaning of an id. Those of other files come last. */
export function findNamed(
  file: AmdFile,
  id: string,
  within: string | undefined,
  anywhere: boolean,
): (() => unknown) | undefined {
  if (!file.defined && !anywhere) return undefined;
  const name = absoluteId(id, within);
  const defined = (file.defined && file.defined.named[name]) || (anywhere && allNamed[name]);
  return defined ? defined.get : undefined;
}

/** Runs the file's own code, which calls `define`. No factory runs yet. */
function declare(file: AmdFile): NonNullable<AmdFile['defined']> {
  if (file.defined) return file.defined;
  const { all, named } = (file.defined = { all: [] as Defined[], named: table<Defined>() });

  function define(...parameters: unknown[]): void {
    const factory = parameters.pop();
    const name = typeof parameters[0] === 'string' ? parameters[0] : undefined;
    const list = parameters.pop();
    const arity = typeof factory === 'function' ? factory.length : 0;
    const dependencies = Array.isArray(list)
      ? list
      : ['require', 'exports', 'module'].slice(0, arity > 1 ? 3 : arity);
    const defined = createDefined(file, name, dependencies, factory);
    all.push(defined);
    if (name === undefined) return;
    named[name] = allNamed[name] = defined;
    if (typeof page.define === 'function' && page.define.amd) page.define(name, [], defined.get);
  }
  define.amd = { jQuery: true };

  const require = requireFor(file);
  factoryOf(file).call(page, define, require, require);
  return file.defined;
}

function createDefined(
  file: Module,
  name: string | undefined,
  dependencies: string[],
  factory: unknown,
): Defined {
  const { amd, path, id } = file.definition;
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
      const values = valuesOf(dependencies, requireFor(file, name), object);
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

function valuesOf(ids: string[], require: Require, object?: ModuleObject): unknown[] {
  return ids.map((id) => {
    if (id === 'require') return require;
    if (id === 'module') return object;
    return id === 'exports' ? object && object.exports : require(id);
  });
}

/** `require([…])` answers later, so the code after it, which may define what it needs, runs first. */
export function requireList(require: Require, ids: string[], onLoaded: unknown, onError: unknown): void {
  deferred.push(() => {
    let values;
    try {
      values = valuesOf(ids, require);
    } catch (error) {
      if (typeof onError === 'function') return onError(error);
      throw error;
    }
    if (typeof onLoaded === 'function') onLoaded.apply(undefined, values);
  });
  soon(runDeferred);
}

export function runDeferred(): void {
  for (let task; (task = deferred.shift());) task();
}

export function toUrl({ path = '', amd }: Definition, url: string): string {
  if (/^(\/|\w+:)/.test(url)) return url;
  return url.charAt(0) === '.'
    ? absoluteId(url, path)
    : absoluteId('./' + url, (amd ? amd.baseUrl : '') + '/');
}

function absoluteId(id: string, within: string | undefined): string {
  if (within === undefined || id.charAt(0) !== '.') return id;
  const parts: string[] = [];
  for (const part of within.split('/').slice(0, -1).concat(id.split('/'))) {
    if (part === '..' && parts.length > 0 && parts[parts.length - 1] !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}
