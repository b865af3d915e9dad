import type { ModuleSyntax } from '@galvatron/core/scan';
import type { Fields, Imported, Target } from '../runtime/format.js';
import type { ModuleScript } from '../module-script.js';

export interface Variables {
  /** The imported ones, in the order of their bindings. */
  locals: string[];
  /** The number of each exported one. */
  variables: Map<string, number>;
}

/** Describes a module's imports and exports in `fields`, so that the runtime can link it before it runs. */
export function fillTables(
  unit: ModuleScript,
  module: ModuleSyntax,
  defaultName: string,
  fields: Fields,
): Variables {
  const imported = new Map<string, { index: number; name: Imported }>();
  const locals: string[] = [];
  const reexport = (name: string, index: number, origin: Imported): void => {
    fields.reexports ??= [];
    fields.reexports.push([name, index, origin]);
  };

  module.imports.forEach(({ specifier, start, bindings, reexports, star }, index) => {
    const entry: [Target, ...Imported[]] = [unit.targetOf({ specifier, kind: 'import', start }) as Target];
    fields.imports ??= [];
    fields.imports.push(entry);
    bindings.forEach((binding) => {
      entry.push(binding.imported ?? 0);
      locals.push(binding.name);
      imported.set(binding.name, { index, name: binding.imported ?? 0 });
    });
    reexports.forEach((binding) => reexport(binding.name, index, binding.imported ?? 0));
    if (!star) return;
    fields.stars ??= [];
    fields.stars.push(index);
  });

  const variables = new Map<string, number>();
  module.exports.forEach(({ name, local }) => {
    const variable = local ?? defaultName;
    const origin = imported.get(variable);
    if (origin) return reexport(name, origin.index, origin.name);
    fields.exports ??= [];
    const { exports } = fields;
    const number = variables.get(variable);
    if (number === undefined) {
      variables.set(variable, exports.length);
      exports.push(name);
    } else {
      exports[number] = [exports[number] ?? [], name].flat();
    }
  });
  return { locals, variables };
}
