import { declaredExports } from '@galvatron/core/scan';
import type { Module } from '../module.js';
import type { Pausable } from '../pausable.js';
import type { BarrelLine } from './barrel.js';

/** What pruning needs of discovery. */
export interface ModuleFinder {
  /** The module that a static import means. */
  find(importer: Module, specifier: string): Module | undefined;
  /** Transforms and scans a module, which does not put it in the graph. */
  load(module: Module): Pausable<void>;
}

/** A longer chain of `export *` is kept whole, so that the search needs little stack. */
const MAX_DEPTH = 64;

/** Finds which `export *` of a barrel gives a name. That takes reading its target, so it reads as few as it can. */
export class StarSearch {
  readonly #finder: ModuleFinder;
  /** All that each module exports. Undefined while it is being listed, and when it cannot be. */
  readonly #names = new Map<Module, Set<string> | undefined>();
  readonly #barrels = new Map<Module, { unread: Map<string, BarrelLine>; found: Map<string, BarrelLine> }>();

  constructor(finder: ModuleFinder) {
    this.#finder = finder;
  }

  *lineFor(barrel: Module, lines: BarrelLine[], name: string): Pausable<BarrelLine | undefined> {
    const stars = this.#barrels.get(barrel) ?? { unread: byLikelyName(lines), found: new Map() };
    this.#barrels.set(barrel, stars);
    const { unread, found } = stars;

    while (!found.has(name)) {
      // `addDays` is most likely in `./addDays.js` or `./add-days/index.js`.
      const key = unread.has(simplify(name)) ? simplify(name) : (unread.keys().next().value ?? '');
      const line = unread.get(key);
      if (!line) break;
      unread.delete(key);
      const names = yield* this.#namesOf(this.#finder.find(barrel, line.statement.specifier), 0);
      names?.forEach((own) => {
        if (own !== 'default' && !found.has(own)) found.set(own, line);
      });
    }
    return found.get(name);
  }

  *#namesOf(module: Module | undefined, depth: number): Pausable<Set<string> | undefined> {
    if (!module || depth > MAX_DEPTH) return undefined;
    if (this.#names.has(module)) return this.#names.get(module);
    this.#names.set(module, undefined);
    yield* this.#finder.load(module);
    const syntax = module.scan?.module;
    if (!syntax) return undefined;

    const names = new Set(declaredExports(syntax));
    for (const { specifier } of syntax.imports.filter(({ star }) => star)) {
      const passed = yield* this.#namesOf(this.#finder.find(module, specifier), depth + 1);
      passed?.forEach((name) => names.add(name));
    }
    this.#names.set(module, names);
    return names;
  }
}

function byLikelyName(lines: BarrelLine[]): Map<string, BarrelLine> {
  const stars = new Map<string, BarrelLine>();
  lines.forEach((line, index) => {
    if (!line.statement.star) return;
    const stem = line.statement.specifier.replace(/(?:\/index)?(?:\.\w+)?$/, '').replace(/.*\//, '');
    stars.set(stars.has(simplify(stem)) ? `#${index}` : simplify(stem), line);
  });
  return stars;
}

function simplify(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}
