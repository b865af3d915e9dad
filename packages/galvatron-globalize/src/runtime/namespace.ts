import { emptyNamespace, expose, has, keysOf, table } from '#libs/page';
import {
  exportsOf,
  findCell,
  namesDeclaredBy,
  newCell,
  exportTableOf,
  readExport,
  starsOf,
  watchedCell,
} from './bindings.js';
import type { Imported } from './format.js';
import { DONE, isEsm, type Cell, type Module } from './module.js';

export function resolveExport(module: Module, name: Imported, nodeDefault: boolean): Cell | null | undefined {
  return findCell(module, name, nodeDefault, namespaceCell);
}

export function namespaceOf(module: Module, nodeDefault: boolean): object {
  return namespaceCell(module, nodeDefault).value as object;
}

const unfilled: Module[] = [];

function namespaceCell(module: Module, nodeDefault: boolean): Cell {
  const { namespaces } = exportTableOf(module);
  const kind = !isEsm(module) && nodeDefault ? 1 : 0;
  const known = namespaces[kind];
  if (known) return known;

  const cell = isEsm(module) ? newCell(emptyNamespace()) : foreignNamespaceCell(module, nodeDefault);
  namespaces[kind] = cell;
  // Namespaces can hold each other in a long chain, so the outermost call fills them all.
  if (isEsm(module) && unfilled.push(module) === 1) {
    for (let index = 0; index < unfilled.length; index++) fillNamespace(unfilled[index] as Module);
    unfilled.length = 0;
  }
  return cell;
}

/** Called again when the module runs, in case it re-exports CommonJS that had not run before. */
export function fillNamespace(root: Module): void {
  const cell = exportTableOf(root).namespaces[0];
  const namespace = cell && (cell.value as object);
  if (!namespace || !Object.isExtensible(namespace)) return;

  const names = table<true>();
  const seen = table<Module>();
  const modules = [root];
  let isComplete = true;
  for (let module = modules.pop(); module; module = modules.pop()) {
    for (const name of isEsm(module) ? namesDeclaredBy(module) : keysOf(exportsOf(module)))
      names[name] = true;
    isComplete = isComplete && (isEsm(module) || module.status === DONE);
    for (const star of starsOf(module)) {
      if (seen[star.definition.id] !== star) modules.push(star);
      seen[star.definition.id] = star;
    }
  }
  for (const name of Object.keys(names).sort()) {
    const found = has(namespace, name) ? undefined : resolveExport(root, name, false);
    if (found) expose(namespace, name, reader(found));
  }
  if (isComplete) Object.preventExtensions(namespace);
}

function reader(cell: Cell): () => unknown {
  return () => cell.value;
}

function foreignNamespaceCell(module: Module, nodeDefault: boolean): Cell {
  const namespace = emptyNamespace();
  const cell = watchedCell(module, () => {
    const names = keysOf(exportsOf(module)).concat('default').sort();
    names.forEach((name) => {
      if (!has(namespace, name)) expose(namespace, name, () => readExport(module, name, nodeDefault));
    });
    return namespace;
  });
  cell.value = namespace;
  return cell;
}
