import type { ModuleSyntax } from './scan.js';

/** The names that a module's own statements export, with any repeats. Those behind `export *` are not among them. */
export function declaredExports(module: ModuleSyntax | undefined): string[] {
  const names = module?.exports.map(({ name }) => name) ?? [];
  module?.imports.forEach(({ reexports }) => reexports.forEach(({ name }) => names.push(name)));
  return names;
}
