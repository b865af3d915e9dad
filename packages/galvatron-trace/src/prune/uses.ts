import { declaredExports } from '@galvatron/core/scan';
import type { Link, Module } from '../module.js';
import type { SideEffects } from '../side-effects.js';
import { barrelLines } from './barrel.js';

interface BarrelExports {
  /** The targets that stay whatever is asked for. */
  always: Module[];
  /** The target that gives each name, and the name there, or null for its namespace. */
  byName: Map<string, [Module, string | null]>;
  stars: Module[];
}

/**
 * A barrel keeps what any module of the trace asks of it. This tells which of those modules one import needs, so that
 * styles can give each page only its own stylesheets.
 */
export class BarrelUses {
  readonly #barrels = new Map<Module, BarrelExports>();

  constructor(modules: Module[], sideEffects: SideEffects) {
    for (const module of modules) {
      const exports = exportsOf(module, sideEffects);
      if (exports) this.#barrels.set(module, exports);
    }
  }

  isBarrel(module: Module): boolean {
    return this.#barrels.has(module);
  }

  /** Undefined unless the link takes some names from a barrel. */
  of({ scan }: Module, { kind, value, target }: Link): Module[] | undefined {
    if (kind !== 'import' || !target || !this.isBarrel(target)) return undefined;
    const names = new Set<string | null>();
    for (const { specifier, bindings, reexports, star } of scan?.module?.imports ?? []) {
      if (specifier !== value) continue;
      const taken = bindings.concat(reexports);
      if (star || taken.length === 0) return undefined;
      taken.forEach(({ imported }) => names.add(imported));
    }
    if (names.size === 0 || names.has(null)) return undefined;
    return [...new Set([...names].flatMap((name) => this.#behind(target, name)))];
  }

  #behind(barrel: Module, name: string | null): Module[] {
    const used: Module[] = [];
    const asked: [Module, string | null][] = [[barrel, name]];
    const ask = (module: Module, wanted: string | null): void => {
      if (!asked.some(([other, its]) => other === module && its === wanted)) asked.push([module, wanted]);
    };
    // Iterating an array also visits what is added on the way.
    for (const [module, wanted] of asked) {
      const exports = this.#barrels.get(module);
      if (!exports || wanted === null) {
        used.push(module);
        continue;
      }
      exports.always.forEach((target) => used.push(target));
      const giver = exports.byName.get(wanted);
      if (giver) ask(...giver);
      else exports.stars.forEach((target) => mayExport(target, wanted) && ask(target, wanted));
    }
    return used;
  }
}

function exportsOf({ entry, scan, links }: Module, sideEffects: SideEffects): BarrelExports | undefined {
  const lines = entry ? undefined : barrelLines(scan);
  if (!lines) return undefined;
  const targets = new Map(links.map(({ value, target }) => [value, target]));
  const exports: BarrelExports = { always: [], byName: new Map(), stars: [] };
  for (const { statement, names } of lines) {
    const target = targets.get(statement.specifier);
    if (!target) continue;
    const isBare = names.size === 0 && !statement.star;
    if (isBare || !sideEffects.isFree(target.path, target.folder)) exports.always.push(target);
    if (statement.star) exports.stars.push(target);
    names.forEach((imported, name) => exports.byName.set(name, [target, imported]));
  }
  return exports;
}

function mayExport({ scan }: Module, name: string): boolean {
  const syntax = scan?.module;
  return !syntax || syntax.imports.some(({ star }) => star) || declaredExports(syntax).includes(name);
}
