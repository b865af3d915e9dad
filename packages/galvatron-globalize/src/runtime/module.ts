import { table, type ModuleObject, type Table } from '#libs/page';
import type { Definition, Host, Setter } from './format.js';

export const NEW = 0;
export const READY = 1;
export const RUNNING = 2;
export const WAITING = 3;
export const DONE = 4;

/** One exported value, and the imported variables that mirror it. */
export interface Cell {
  value: unknown;
  mirrors: { setter: Setter; binding: number }[];
}

/** The entry that linked a module. Its host arrives when it starts. */
export interface OwningEntry {
  host: Host;
  main?: Module;
}

/** Runs a module's code. That code calls back into every layer, so the lower ones reach it through the module. */
export interface Runner {
  /** Calls an ES module's factory with its handle. */
  callFactory(module: Module): unknown;
  /** Runs an ES module. An asynchronous one calls back when it has settled. */
  execute(module: Module, onDone: () => void, onError: (error: unknown) => void): void;
  /** Runs anything but an ES module. */
  runOnce(module: Module, parent?: Module): void;
  /** Runs one of the named AMD modules in a file, and gives its value. */
  namedExports(module: Module, name: string): unknown;
}

export interface Module {
  definition: Definition;
  runner: Runner;
  status: number;
  owner?: OwningEntry;
  /** The modules that it is linked to, by id. A later registration does not change them. */
  linked: Table<Module>;
  object?: ModuleObject;
}

export function createModule(definition: Definition, runner: Runner): Module {
  return { definition, runner, status: NEW, linked: table() };
}

export function isEsm(module: Module): boolean {
  return module.definition.format === 'esm';
}
