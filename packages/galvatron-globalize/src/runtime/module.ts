import type { Definition, Host, Setter } from './format.js';

export type Table<Value> = Record<string, Value | undefined>;

/** With no prototype, any name is a safe key. */
export function table<Value>(pairs: [string, Value][] = []): Table<Value> {
  const made: Table<Value> = Object.create(null);
  for (const pair of pairs) made[pair[0]] = pair[1];
  return made;
}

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

/** The object that CommonJS and AMD code knows as `module`. */
export interface ModuleObject {
  id: string;
  exports: unknown;
  [property: string]: unknown;
}

/** The entry that linked a module. Its host arrives when it starts. */
export interface Owner {
  host: Host;
  main?: Module;
}

export interface Module {
  definition: Definition;
  status: number;
  owner?: Owner;
  /** The modules that it is linked to, by id. A later registration does not change them. */
  linked: Table<Module>;
  object?: ModuleObject;
}

export function createModule(definition: Definition): Module {
  return { definition, status: NEW, linked: table() };
}

export function isEsm(module: Module): boolean {
  return module.definition.format === 'esm';
}

export function has(object: unknown, key: string): boolean {
  return Object(object) === object && Object.prototype.hasOwnProperty.call(object, key);
}

export function coded(code: string, message: string): Error {
  const error: Error & { code?: string } = new Error(message);
  error.code = code;
  return error;
}
