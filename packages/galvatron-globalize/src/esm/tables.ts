import type { ModuleSyntax } from '@galvatron/core/scan';
import type { Definition, Imported, Target } from '../runtime/format.js';
import type { Unit } from '../unit.js';

export interface Tables {
  fields: Pick<Definition, 'imports' | 'exports' | 'reexports' | 'stars'>;
  /** The imported variables, in the order of their bindings. */
  locals: string[];
  /** The number of each exported variable. */
  variables: Map<string, number>;
}

/** Describes a module's imports and exports as data, so that the runtime can link it before it runs. */
export function buildTables(unit: Unit, module: ModuleSyntax, defaultName: string): Tables {
  const imports: NonNullable<Definition['imports']> = [];
  const reexports: NonNullable<Definition['reexports']> = [];
  const stars: number[] = [];
  const imported = new Map<string, [importIndex: number, name: Imported]>();

  for (const { specifier, start, bindings, reexports: passedOn, star } of module.imports) {
    const index = imports.length;
    const entry: (typeof imports)[number] = [unit.targetOf({ specifier, start, kind: 'import' }) as Target];
    for (const binding of bindings) {
      entry.push(binding.imported ?? 0);
      imported.set(binding.name, [index, binding.imported ?? 0]);
    }
    for (const binding of passedOn) reexports.push([binding.name, index, binding.imported ?? 0]);
    if (star) stars.push(index);
    imports.push(entry);
  }

  const variables = new Map<string, number>();
  const exports: (string | string[])[] = [];
  for (const { name, local } of module.exports) {
    const variable = local ?? defaultName;
    const origin = imported.get(variable);
    const number = variables.get(variable);
    if (origin) reexports.push([name, ...origin]);
    else if (number === undefined) variables.set(variable, exports.push(name) - 1);
    else exports[number] = [exports[number] ?? [], name].flat();
  }

  const fields = {
    imports: unlessEmpty(imports),
    exports: unlessEmpty(exports),
    reexports: unlessEmpty(reexports),
    stars: unlessEmpty(stars),
  };
  return { fields, locals: [...imported.keys()], variables };
}

export function unlessEmpty<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
