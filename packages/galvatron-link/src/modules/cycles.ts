// rolldown makes a module's namespace object only when the module runs, and in a cycle an importer may run first.
// Such an importer gets a namespace of its own, from a small module that re-exports everything and runs before it.
import type { Import } from '@galvatron/core';
import { recordOf } from '@galvatron/core/bundle';
import type { ModuleSyntax, Scan } from '@galvatron/core/scan';
import type { Inputs } from '../inputs.js';

/** Where the specifier of each `import * as` and `export * as` starts. */
export function namespaceImports({ module }: Scan): number[] {
  return (module?.imports ?? [])
    .filter(({ bindings, reexports }) =>
      [...bindings, ...reexports].some(({ imported }) => imported === null),
    )
    .map(({ start }) => start);
}

/** The imports and exports of what an import names, if that is an ES module in a cycle. */
export function exporterInCycle(found: Import | undefined, inputs: Inputs): ModuleSyntax | undefined {
  const file = found?.id === undefined ? undefined : inputs.script(found.id);
  return file && recordOf(file).cycle === 'member' ? inputs.sourceOf(file).scan?.module : undefined;
}
