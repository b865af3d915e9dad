/*
 * Version 1 of the bundle format. A bundle pushes definitions onto the global array `REGISTRY`, and any
 * runtime of any release that reads this array must run them. So a field may be added only if an older
 * runtime is right to ignore it. Anything else needs a new array.
 */

/** What a specifier stands for: a module's id, one of a file's named AMD modules, a value, or the host's module. */
export type Target =
  string | { id: string; name: string } | { value: unknown } | { external: string; global?: string };

/** The name of an export, or 0 for the whole namespace. */
export type Imported = string | 0;

export type Supplied = 'handle' | 'require' | 'process' | 'global' | '__filename' | '__dirname';

export interface Definition {
  id: string;
  /** `script` is CommonJS whose `this` is the global object. The factory of `data` returns its value. */
  format: 'esm' | 'cjs' | 'script' | 'amd' | 'data';
  factory: (this: unknown, ...parameters: unknown[]) => unknown;
  /** When present, `factory` is called with these values and returns the real factory. */
  uses?: Supplied[];
  requires?: [specifier: string, target: Target][];
  /** The targets of `import()`. An entry does not wait for them. */
  lazy?: [specifier: string, target: Target][];
  /** The file's path from the base. */
  path?: string;
  env?: [name: string, value: string][];
  /** Set when it was built for Node, whose `process` and `require` it may then reach. */
  node?: 1;
  /** Set when its default imports follow Node, and not the `__esModule` convention. */
  nodeDefault?: 1;
  /** Set on CommonJS that a transpiler made from an ES module. */
  transpiled?: 1;
  amd?: { id: string; baseUrl: string };

  /** Each static import, and the names that it binds. The bindings are numbered in this order. */
  imports?: [target: Target, ...names: Imported[]][];
  /** For each exported variable, its name or names. */
  exports?: (string | string[])[];
  reexports?: [name: string, importIndex: number, imported: Imported][];
  /** The indexes of the imports that are `export *`. */
  stars?: number[];
  async?: 1;
  /** Set when the factory only declares, and hands over the code to run with `step`. */
  hoisted?: 1;
  hot?: HotFields;
}

/** What hot's client must know of a module. The runtime ignores it. */
export interface HotFields {
  /** Differs whenever the definition does. */
  version: string;
  entry?: 1;
  /** For `accept`. */
  specifiers?: [specifier: string, id: string][];
  /** The stylesheets that each `import()` loads first. */
  sheets?: (readonly [id: string, sheets: string])[];
}

/** What the runtime must know to call a factory. */
export type Fields = Omit<Definition, 'factory'>;

/** What a module's code calls. */
export interface Handle {
  /** Takes the function that keeps the module's imported variables current. */
  bind(setter: Setter): void;
  /** Announces the values of all exported variables. */
  publish(values: unknown[]): void;
  /** Announces one exported variable's value, and returns `result`. */
  set(result: unknown, variable: number, value: unknown): unknown;
  step(code: () => unknown): void;
  /** Ends a step of an asynchronous module. */
  next(): void;
  load(specifier: string): Promise<unknown>;
  meta?: { url: string; hot?: unknown };
}

export type Setter = (binding: number, value: unknown) => void;

/** What the place that loaded a bundle offers to its entry. */
export interface Host {
  require?: false | (((specifier: string) => unknown) & { main?: unknown });
  module?: false | null | { exports?: unknown };
  /** Without a `module`, the path of the global that gets the entry's exports. */
  name?: string[];
  /** For an ES module bundle: what it imported, and the variables that it exports. */
  imports?: [specifier: string, namespace: object][];
  exports?: string[];
  setter?: Setter;
  resolve?: () => void;
  reject?: (error: unknown) => void;
}

export interface Registry extends Array<Definition> {
  /** Links the module last registered as `id`. The result runs it, and returns its exports if it could at once. */
  entry?: (id: string) => (host: Host) => unknown;
}
