import { absoluteId, toUrl } from './amd-ids.js';
import { defer } from './deferred.js';
import { coded } from './host.js';
import { table, type Table } from './table.js';

/** The object that CommonJS and AMD code knows as `module`. */
export interface ModuleObject {
  id: string;
  exports: unknown;
  [property: string]: unknown;
}

/** One call of AMD's `define`. */
export interface AmdDefinition {
  name: string | undefined;
  dependencies: string[];
  object: ModuleObject;
  /** Runs the factory the first time, and gives the module's value. */
  get(): unknown;
}

/** What a bundle knows of one of its files. */
export interface HostedFile {
  id: string;
  /** Its path from the base. */
  path?: string;
  amd?: { id: string; baseUrl: string };
  /** The `module` of the entry, if the bundle is the main program. */
  main?: unknown;
  /** The id of what a specifier stands for, if the bundle has it. */
  resolve(specifier: string): string | undefined;
  /** Runs what a specifier stands for, and gives its value. */
  load(specifier: string): unknown;
  /** Asks the host for a package that the bundle does not have. Set when it was built for Node. */
  loadFromHost?(specifier: string): unknown;
  /** The AMD modules that the file has defined. */
  defined?: { all: AmdDefinition[]; named: Table<AmdDefinition> };
}

export type Require = (specifier: string | string[], onLoaded?: unknown, onError?: unknown) => unknown;

/** The named AMD modules of all files. */
export const allNamed = /* @__PURE__ */ table<AmdDefinition>();

/** The one `require` of CommonJS and AMD. `within` is the name of the AMD module that calls it. */
export function createRequire(file: HostedFile, within?: string): Require {
  function require(specifier: unknown, onLoaded?: unknown, onError?: unknown, last?: unknown): unknown {
    if (typeof specifier === 'object' && specifier) {
      if (Array.isArray(specifier)) return requireList(require, specifier, onLoaded, onError);
      // RequireJS takes a configuration object before the list.
      return Array.isArray(onLoaded) ? requireList(require, onLoaded, onError, last) : require;
    }
    const name = String(specifier);
    const id = absoluteId(name, within);
    const isKnown = file.resolve(name) !== undefined;
    // A named module of the same file comes before any other meaning of an id. Those of other files come last.
    const named = (file.defined && file.defined.named[id]) || (!isKnown && allNamed[id]);
    if (named) return named.get();
    if (isKnown) return file.load(name);
    return file.loadFromHost && !/^[./]/.test(name) ? file.loadFromHost(name) : missing(name);
  }

  function missing(specifier: string): never {
    throw coded(
      'MODULE_NOT_FOUND',
      `Cannot find module '${specifier}' from '${file.id}'. It is not in the bundle.`,
    );
  }

  require.resolve = (specifier: string): string => file.resolve(specifier) || missing(specifier);
  require.toUrl = (url: string): string => toUrl(url, file.path, file.amd && file.amd.baseUrl);
  // trace has already resolved every id, so there is nothing left to configure.
  require.config = (): Require => require;
  require.main = file.main;
  return require;
}

export function valuesOf(ids: string[], require: Require, object?: ModuleObject): unknown[] {
  return ids.map((id) => {
    if (id === 'require') return require;
    if (id === 'module') return object;
    return id === 'exports' ? object && object.exports : require(id);
  });
}

/** `require([…])` answers later, so the code after it, which may define what it needs, runs first. */
function requireList(require: Require, ids: string[], onLoaded: unknown, onError: unknown): void {
  defer(() => {
    let values;
    try {
      values = valuesOf(ids, require);
    } catch (error) {
      if (typeof onError === 'function') return onError(error);
      throw error;
    }
    if (typeof onLoaded === 'function') onLoaded.apply(undefined, values);
  });
}
