/*
 * To keep the order of modules across chunks, rolldown wraps them, and then gives each importer of a CommonJS module a
 * variable of its own for it. A hundred components get a hundred names for React, which gzip cannot shrink. So the
 * importers are sent to one module that passes the names on.
 */
import { literal, spellName } from '@galvatron/core/bundle';
import type { StaticImport } from '@galvatron/core/scan';
import type { Graph } from './graph.js';
import { keyOf, type Module } from './module.js';

/** The importers that see one CommonJS module in the same way. */
interface Importers {
  target: string;
  /** It tells rolldown whose rule to follow for a default import. */
  ending: string;
  names: Set<string>;
  asked: { importer: Module; key: string }[];
}

export function shareCommonJsImports({ modules, standIns }: Graph): void {
  const groups = new Map<string, Importers>();
  modules.forEach((importer) => {
    namesBySpecifier(importer.source?.scan?.module?.imports ?? []).forEach((names, specifier) => {
      const key = keyOf('import-statement', specifier);
      const target = modules.get(importer.targets?.get(key) ?? '');
      if (!names || !target || !isSettledCommonJs(target)) return;
      const ending = importer.id.endsWith('.mjs') ? '.mjs' : '.js';
      // With a default import, rolldown copies the exports. Without one it reads them as they are at each use.
      const kind = `${target.id} ${ending} ${names.includes('default')}`;
      const group = groups.get(kind) ?? { target: target.id, ending, names: new Set(), asked: [] };
      groups.set(kind, group);
      names.forEach((name) => group.names.add(name));
      group.asked.push({ importer, key });
    });
  });

  groups.forEach(({ target, ending, names, asked }) => {
    if (asked.length < 2 || names.size === 0) return;
    const code = `export {${[...names].sort().map(spellName).join()}} from ${literal(target)}`;
    const id = standIns.add(`names/${target}${ending}`, code, {});
    for (const { importer, key } of asked) importer.targets?.set(key, id);
  });
}

/** In a cycle, its exports may be replaced between two imports. One that may be left out must stay a direct import. */
function isSettledCommonJs({ id, isFree, source }: Module): boolean {
  return id.endsWith('.cjs') && !isFree && source !== undefined && source.record.cycle !== 'member';
}

/** Undefined for a specifier of which every name is wanted. */
function namesBySpecifier(imports: StaticImport[]): Map<string, string[] | undefined> {
  const found = new Map<string, string[] | undefined>();
  for (const { specifier, bindings, reexports, star } of imports) {
    const asked = [...bindings, ...reexports].map(({ imported }) => imported);
    const names = asked.filter((name) => name !== null);
    const before = found.has(specifier) ? found.get(specifier) : [];
    found.set(specifier, star || names.length < asked.length ? undefined : before?.concat(names));
  }
  return found;
}
