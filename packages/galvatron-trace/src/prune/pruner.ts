import type { StaticImport } from '@galvatron/core/scan';
import { joinTo } from '#libs/paths';
import type { TraceContext } from '../context.js';
import type { Link, Module } from '../module.js';
import { dependenciesFirst, findCycles } from '../order.js';
import type { Pausable } from '../pausable.js';
import { barrelLines, narrowedSource, type BarrelLine } from './barrel.js';
import { StarSearch, type ModuleFinder } from './stars.js';

export interface GraphBuilder extends ModuleFinder {
  /** The file that a static import means, which is not read. */
  locate(importer: Module, specifier: string): string | undefined;
  /** Puts a module in the graph. */
  need(module: Module): void;
  /** Follows everything that a module imports. */
  follow(module: Module): void;
  /** Gives a module new contents, and scans them. */
  rewrite(module: Module, source: string): void;
}

interface Barrel {
  lines: BarrelLine[];
  byName: Map<string, BarrelLine>;
  /** The lines that stay, each with the names that stay. */
  kept: Map<BarrelLine, BarrelLine>;
  /** The names that have been dealt with. */
  answered: Set<string>;
}

const ALL = 'all';

/** Holds barrels back, follows only the names that are asked of them, and at the end cuts them down to those. */
export class Pruner {
  readonly #context: TraceContext;
  readonly #graph: GraphBuilder;
  readonly #stars: StarSearch;
  readonly #wanted = new Map<Module, Set<string> | typeof ALL>();
  readonly #barrels = new Map<Module, Barrel>();
  /** The barrels that have been asked for something new. */
  readonly #waiting = new Set<Module>();

  constructor(context: TraceContext, graph: GraphBuilder) {
    this.#context = context;
    this.#graph = graph;
    this.#stars = new StarSearch(graph);
  }

  /** Takes a module that has just joined the graph, and follows it unless it is a barrel. */
  take(module: Module): void {
    const lines = module.entry || this.#wanted.get(module) === ALL ? undefined : barrelLines(module.scan);
    if (!lines) return this.#followWhole(module);
    const barrel: Barrel = { lines, byName: new Map(), kept: new Map(), answered: new Set() };
    this.#barrels.set(module, barrel);
    this.#waiting.add(module);
    for (const line of lines) {
      line.names.forEach((_imported, name) => barrel.byName.set(name, line));
      if (!this.#mayDrop(module, line)) this.#keepWhole(module, barrel, line);
    }
  }

  wantAll(module: Module): void {
    this.#want(module, null);
  }

  /** Answers what has been asked so far. That may bring in more modules, which may ask for more. */
  *answer(): Pausable<void> {
    for (const module of this.#waiting) {
      this.#waiting.delete(module);
      const barrel = this.#barrels.get(module);
      const asked = this.#wanted.get(module) ?? new Set();
      if (!barrel || (asked !== ALL && (yield* this.#keepNames(module, barrel, asked)))) continue;
      this.#barrels.delete(module);
      module.links = [];
      this.#followWhole(module);
    }
  }

  /**
   * The order in which a cycle runs depends on which member is imported first, and a dropped line may have decided
   * that. So a package's barrels stay whole if they lead to a cycle in it. Returns whether any had to.
   */
  protectCycles(): boolean {
    const { manifests } = this.#context;
    const reached = dependenciesFirst(this.#barrels.keys(), ({ kind }) => kind !== 'dynamic');
    const members = [...findCycles(reached)].filter(([, place]) => place === 'member');
    const packages = new Set(members.map(([{ folder }]) => manifests.nearest(folder)));
    const leads = new Set(members.map(([module]) => module));
    for (const module of members.length > 0 ? reached : []) {
      if (module.links.some(({ target }) => target && leads.has(target))) leads.add(module);
      const isAtRisk = leads.has(module) && packages.has(manifests.nearest(module.folder));
      if (isAtRisk && this.#barrels.has(module)) this.wantAll(module);
    }
    return this.#waiting.size > 0;
  }

  /** Keeps these modules whole. Returns whether that leaves more to do. */
  protect(modules: Module[]): boolean {
    modules.forEach((module) => this.wantAll(module));
    return this.#waiting.size > 0;
  }

  narrow(): void {
    for (const [module, { lines, kept, answered }] of this.#barrels) {
      const isWhole = (line: BarrelLine): boolean => {
        const left = kept.get(line);
        return left === line || (!line.statement.star && left?.names.size === line.names.size);
      };
      if (module.scan && !lines.every(isWhole)) {
        this.#graph.rewrite(module, narrowedSource(module.scan, [...kept.values()]));
        module.narrowedTo = [...answered].sort();
      }
      module.links = [];
      this.#graph.follow(module);
    }
  }

  /** Returns false for a name that cannot be placed. The whole barrel then gives it, or the right error. */
  *#keepNames(module: Module, barrel: Barrel, asked: Set<string>): Pausable<boolean> {
    for (const name of asked) {
      asked.delete(name);
      if (barrel.answered.has(name)) continue;
      barrel.answered.add(name);
      const line = barrel.byName.get(name) ?? (yield* this.#stars.lineFor(module, barrel.lines, name));
      if (!line) return false;
      if (barrel.kept.get(line) === line) continue;

      const imported = line.statement.star ? name : (line.names.get(name) ?? null);
      const left = barrel.kept.get(line) ?? {
        statement: { ...line.statement, star: false },
        names: new Map(),
      };
      left.names.set(name, imported);
      barrel.kept.set(line, left);
      this.#passOn(module, line.statement, [imported]);
    }
    return true;
  }

  #keepWhole(module: Module, barrel: Barrel, line: BarrelLine): void {
    barrel.kept.set(line, line);
    const { statement, names } = line;
    this.#passOn(module, statement, statement.star || names.size === 0 ? [null] : [...names.values()]);
  }

  #passOn(barrel: Module, { specifier }: StaticImport, names: (string | null)[]): void {
    const target = this.#graph.find(barrel, specifier);
    if (!target) return;
    barrel.links.push({ value: specifier, kind: 'import', target });
    names.forEach((name) => this.#want(target, name));
    this.#graph.need(target);
  }

  #mayDrop(barrel: Module, { statement, names }: BarrelLine): boolean {
    if (names.size === 0 && !statement.star) return false;
    const { sideEffects, manifests } = this.#context;
    const { specifier } = statement;
    // A barrel of icons has thousands of lines, and resolving each would take longer than the rest of the build.
    const isBelow = specifier.startsWith('./') && !specifier.includes('..');
    if (isBelow && manifests.nearest(barrel.folder)?.fields.sideEffects === false)
      return sideEffects.isFree(joinTo(barrel.folder, specifier));
    const path = this.#graph.locate(barrel, specifier);
    return path !== undefined && sideEffects.isFree(path);
  }

  #followWhole(module: Module): void {
    this.#graph.follow(module);
    const statics = new Map<string, Link[]>();
    for (const link of module.links) {
      if (link.kind === 'import') statics.set(link.value, [...(statics.get(link.value) ?? []), link]);
      else if (link.target) this.wantAll(link.target);
    }
    for (const { specifier, bindings, reexports } of module.scan?.module?.imports ?? []) {
      const taken = bindings.concat(reexports).map(({ imported }) => imported);
      for (const { target } of statics.get(specifier) ?? [])
        if (target) (taken.length > 0 ? taken : [null]).forEach((name) => this.#want(target, name));
    }
  }

  /** A name of null asks for everything. */
  #want(module: Module, name: string | null): void {
    const asked = this.#wanted.get(module) ?? new Set();
    if (asked === ALL) return;
    this.#wanted.set(module, name === null ? ALL : asked.add(name));
    if (this.#barrels.has(module)) this.#waiting.add(module);
  }
}
