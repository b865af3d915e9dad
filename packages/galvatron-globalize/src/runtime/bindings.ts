import { has, table, type Table } from '#libs/page';
import type { Imported, Setter } from './format.js';
import { isEsm, RUNNING, type Cell, type Module } from './module.js';
import { dependenciesOf } from './targets.js';

/** What ES modules can import from a module. */
interface ExportTable {
  /** By export name. For a module that is not an ES module, the cells that have been asked for. */
  cells: Table<Cell>;
  /** By exported variable. */
  variables: Cell[];
  reexports: Table<[Module, Imported]>;
  /** For a barrel of many `export *`: which of the plain ones has each name, and all the others. */
  stars?: { byName: Table<Module[]>; others: Module[] };
  /** For a module that is not an ES module: reads each cell's value again. */
  readers: (() => void)[];
  namespaces: (Cell | undefined)[];
}

type ModuleWithExports = Module & { exported?: ExportTable };

export function newCell(value?: unknown): Cell {
  return { value, mirrors: [] };
}

export function exportTableOf(module: ModuleWithExports): ExportTable {
  if (module.exported) return module.exported;
  const exported: ExportTable = {
    cells: table(),
    variables: [],
    reexports: table(),
    readers: [],
    namespaces: [],
  };
  for (const names of module.definition.exports || []) {
    const cell = newCell();
    exported.variables.push(cell);
    for (const name of typeof names === 'string' ? [names] : names) exported.cells[name] = cell;
  }
  for (const entry of module.definition.reexports || []) {
    exported.reexports[entry[0]] = [dependenciesOf(module)[entry[1]] as Module, entry[2]];
  }
  module.exported = exported;
  return exported;
}

export function assign(cell: Cell, value: unknown): void {
  cell.value = value;
  for (const mirror of cell.mirrors) mirror.setter(mirror.binding, value);
}

export function mirror(cell: Cell, setter: Setter, binding: number): void {
  cell.mirrors.push({ setter, binding });
  setter(binding, cell.value);
}

/** As in Node, what is imported from CommonJS is its value when the module finished. */
export function refresh({ exported }: ModuleWithExports): void {
  for (const read of exported ? exported.readers : []) read();
}

export function exportsOf(module: Module): unknown {
  return module.object && module.object.exports;
}

export function watchedCell(module: Module, read: () => unknown): Cell {
  const cell = newCell(module.status >= RUNNING ? read() : undefined);
  exportTableOf(module).readers.push(() => assign(cell, read()));
  return cell;
}

/** One export of a module that is not an ES module. */
export function readExport(module: Module, name: string, nodeDefault: boolean): unknown {
  const exports = exportsOf(module) as Record<string | symbol, unknown> | null | undefined;
  if (name !== 'default') return exports == null ? undefined : exports[name];
  const { format, transpiled } = module.definition;
  if (exports == null || format === 'data') return exports;
  const isNamespace = typeof Symbol === 'function' && exports[Symbol.toStringTag] === 'Module';
  return isNamespace || (exports.__esModule && (transpiled || !nodeDefault)) ? exports.default : exports;
}

function foreignCell(module: Module, name: string, nodeDefault: boolean): Cell {
  const { cells } = exportTableOf(module);
  const key = (name === 'default' && nodeDefault ? '+' : '-') + name;
  cells[key] ||= watchedCell(module, () => readExport(module, name, nodeDefault));
  return cells[key];
}

export function starsOf(module: Module): Module[] {
  return (module.definition.stars || []).map((index) => dependenciesOf(module)[index] as Module);
}

export function namesDeclaredBy(module: Module): string[] {
  const { cells, reexports } = exportTableOf(module);
  return Object.keys(cells).concat(Object.keys(reexports));
}

function starsThatMayHave(module: Module, name: string): Module[] {
  const exported = exportTableOf(module);
  if (!exported.stars) {
    exported.stars = { byName: table(), others: [] };
    const { byName, others } = exported.stars;
    for (const star of starsOf(module)) {
      if (!isEsm(star) || star.definition.stars) others.push(star);
      else for (const own of namesDeclaredBy(star)) byName[own] = (byName[own] || []).concat(star);
    }
  }
  return exported.stars.others.concat(exported.stars.byName[name] || []);
}

/**
 * Follows re-exports to the cell that holds a name. Gives undefined if there is none or there are two,
 * and null if an `export *` of CommonJS may yet bring it.
 */
export function findCell(
  start: Module,
  imported: Imported,
  nodeDefault: boolean,
  namespaceCell: (module: Module, nodeDefault: boolean) => Cell,
): Cell | null | undefined {
  const steps: [Module, Imported, boolean][] = [[start, imported, nodeDefault]];
  let seen: Table<Module> | undefined;
  let found: Cell | null | undefined;

  for (let step = steps.pop(); step; step = steps.pop()) {
    const [module, name, asNode] = step;
    const cell =
      name === 0
        ? namespaceCell(module, asNode)
        : isEsm(module)
          ? exportTableOf(module).cells[name]
          : foreignCell(module, name, asNode);
    if (cell && found && found !== cell) return undefined;
    found = cell || found;
    if (cell || name === 0) continue;

    seen = seen || table();
    const key = module.definition.id + '\0' + name;
    if (seen[key] === module) continue;
    seen[key] = module;

    const follows = !!module.definition.nodeDefault;
    const reexport = exportTableOf(module).reexports[name];
    if (reexport) steps.push([reexport[0], reexport[1], follows]);
    for (const star of reexport || name === 'default' ? [] : starsThatMayHave(module, name)) {
      if (isEsm(star) || has(exportsOf(star), name)) steps.push([star, name, follows]);
      else found = found || null;
    }
  }
  return found;
}
