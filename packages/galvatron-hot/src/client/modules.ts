import type { Definition, Handle, Setter, Target } from '#libs/globalized';

export type Callback = (value: unknown) => void;

/** One call of `accept`. */
export interface AcceptCall {
  /** The dependencies that it takes updates of, or none for the module itself. */
  ids?: (string | undefined)[];
  isList?: boolean;
  callback?: Callback;
}

/** One version of a module, as the runtime has it. */
export interface ModuleInstance {
  /** The definition as the build made it. */
  built: Definition;
  /** The runtime's copy. Its id, and those of its imports, name instances. */
  registered: Definition;
  state: 'new' | 'running' | 'done';
  acceptances: AcceptCall[];
  onDispose: Callback[];
  onPrune: Callback[];
  /** Set when only a reload can replace it. */
  isFixed?: boolean;
  /** Set when it may have React components that can be replaced. */
  hasComponents?: boolean;
  /** What it exported before any newer instance ran. */
  ownExports?: Record<string, unknown>;
  /** Sets one of its exported variables, even after it has been replaced. */
  publish?: Handle['set'];
  /** Sets one of its imported variables. */
  setter?: Setter;
  /** For each imported variable that was tied to a newer instance, the function that may set it. */
  rebound: (Setter | undefined)[];
  /** Its `module`, if it is not an ES module. */
  object?: { exports: unknown };
}

export interface HotModule {
  id: string;
  /** The newest definition. */
  built: Definition;
  instance: ModuleInstance;
  /** The instances that ran before. Their importers get the newest values through them. */
  earlier: ModuleInstance[];
  /** After an update that threw: the instance from before it, which still says what the module accepts. */
  lastGood?: ModuleInstance;
  data: Record<string, unknown>;
  /** Set when two bundles each brought a copy, so that there is no telling which one an importer has. */
  isDoubled?: boolean;
}

export const modules = new Map<string, HotModule>();

/** Thrown for an update that the page can get only by reloading. */
export class NeedsReload extends Error {}

/** The instance that the page is living on. */
export function inUse(module: HotModule): ModuleInstance {
  return module.lastGood ?? module.instance;
}

export function hasRun(module: HotModule): boolean {
  return inUse(module).state !== 'new';
}

export function idOf(target: Target): string | undefined {
  return typeof target === 'string' ? target : 'id' in target ? target.id : undefined;
}

export function targetsOf(
  { imports = [], requires = [], lazy = [] }: Definition,
  lazyToo: boolean,
): Target[] {
  return imports
    .map(([target]) => target)
    .concat(requires.concat(lazyToo ? lazy : []).map(([, target]) => target));
}

export function dependenciesOf(definition: Definition, lazyToo: boolean): HotModule[] {
  return targetsOf(definition, lazyToo).flatMap((target) => modules.get(idOf(target) ?? '') ?? []);
}

/** These modules, and those that they lead to through modules that pass the test. */
export function reachedFrom(
  roots: Iterable<HotModule>,
  lazyToo: boolean,
  test: (module: HotModule) => boolean,
): Set<HotModule> {
  // A set that grows while it is walked.
  const reached = new Set(roots);
  for (const module of reached)
    for (const dependency of dependenciesOf(module.built, lazyToo))
      if (test(dependency)) reached.add(dependency);
  return reached;
}

export type Importers = (module: HotModule) => HotModule[];

export function findImporters(): Importers {
  const importers = new Map<HotModule, HotModule[]>();
  modules.forEach((module) => {
    for (const dependency of dependenciesOf(module.built, true))
      if (!importers.get(dependency)?.push(module)) importers.set(dependency, [module]);
  });
  return (module) => importers.get(module) ?? [];
}
