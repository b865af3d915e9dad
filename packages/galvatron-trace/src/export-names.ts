import { lexCommonJs } from '@galvatron/core/bundle';
import { declaredExports, type Binding, type StaticImport } from '@galvatron/core/scan';
import { lazyRequire } from '#libs/lazy';
import { isCssModule } from '#libs/text';
import { errorAt } from './errors.js';
import type { Module } from './module.js';
import type { TraceContext } from './context.js';

const REEXPORT_OF_WHOLE = /\bmodule\.exports\s*=\s*require\(\s*(['"])(.*?)\1\s*\)(?!\s*[.([])/g;

interface ExportedNames {
  names: Set<string>;
  /** Whether some names come from a module that we cannot list, such as a CommonJS one. */
  isIncomplete: boolean;
  /** Whether some names come from JavaScript, whose types are declared elsewhere. */
  untyped: boolean;
}

/** Refuses an import of a name that an ES module or an asset does not export. */
export function checkImportedNames(modules: Module[], { settings, warn }: TraceContext): void {
  const exportedByModule = new Map<Module, ExportedNames>();
  const ownNames = new Map<Module, Set<string>>();

  function check(importer: Module, statement: StaticImport, target: Module, binding: Binding): void {
    if (binding.imported === null || memo(ownNames, target, namesDeclaredBy).has(binding.imported)) return;
    const exported = memo(exportedByModule, target, exportedNamesOf);
    const mayBeType = importer.scan?.language !== 'js' && exported.untyped;
    if (
      exported.names.has(binding.imported) ||
      mayBeType ||
      (exported.isIncomplete && binding.imported !== 'default')
    )
      return;
    const problem = errorAt(importer, binding.start, {
      code: 'MISSING_EXPORT',
      reason: `'${statement.specifier}' does not export '${binding.imported}'. ${suggest(binding, target, exported)}`,
    });
    if (settings.missingExports !== 'warn') throw problem;
    warn(problem);
  }

  for (const importer of modules) {
    eachStaticImport(importer, (statement, target) => {
      if (target?.format !== 'esm' && target?.format !== 'asset') return;
      // Only the styles stage knows the class names of a CSS module.
      if (isCssModule(statement.specifier)) return;
      const bindings = statement.reexports.length > 0 ? statement.reexports : statement.bindings;
      bindings.forEach((binding) => check(importer, statement, target, binding));
    });
  }
}

/** The names that an entry passes on from other files, with `export *` or its CommonJS likenesses. */
export function reexportedNames(entry: Module): string[] {
  const names = new Set<string>();
  const sources = new Set([entry]);
  for (const module of sources) {
    if (module.format === 'esm') {
      if (module !== entry) for (const name of namesDeclaredBy(module)) names.add(name);
      eachStaticImport(module, ({ star }, target) => {
        if (star && target) sources.add(target);
      });
    } else if (module.scan && (module !== entry || module.links.length > 0)) {
      const { exports, reexports } = lexCommonJs(module.scan.source, lazyRequire);
      if (module !== entry) for (const name of exports) names.add(name);
      // The lexer reports only the last `module.exports = require(…)`, which may be on a dead branch.
      for (const { value, target } of module.links) {
        if (target && (reexports.includes(value) || assignsWhole(module.scan.source, value)))
          sources.add(target);
      }
    }
  }
  return [...names].filter((name) => name !== 'default' && name !== '__esModule');
}

function assignsWhole(source: string, specifier: string): boolean {
  const assignments = source.matchAll(REEXPORT_OF_WHOLE);
  return [...assignments].some((match) => match[2] === specifier);
}

function eachStaticImport(
  { scan, links }: Module,
  visit: (statement: StaticImport, target: Module | undefined) => void,
): void {
  let targets: Map<string, Module | undefined> | undefined;
  scan?.module?.imports.forEach((statement, index) => {
    // Links and statements nearly always pair up.
    const link = links[index];
    if (link?.value === statement.specifier && link.kind === 'import') return visit(statement, link.target);
    targets ??= new Map(
      links.filter(({ kind }) => kind === 'import').map(({ value, target }) => [value, target]),
    );
    visit(statement, targets.get(statement.specifier));
  });
}

function namesDeclaredBy({ scan, format }: Module): Set<string> {
  return new Set(format === 'asset' ? ['default'] : declaredExports(scan?.module));
}

function exportedNamesOf(root: Module): ExportedNames {
  const exported: ExportedNames = { names: new Set(), isIncomplete: false, untyped: false };
  const sources = new Set([root]);
  for (const module of sources) {
    exported.untyped ||= (module.scan?.language ?? 'js') === 'js';
    for (const name of namesDeclaredBy(module))
      if (module === root || name !== 'default') exported.names.add(name);
    eachStaticImport(module, ({ star }, target) => {
      if (star && target?.format === 'esm') sources.add(target);
      else if (star) exported.isIncomplete = true;
    });
  }
  return exported;
}

function suggest({ imported }: Binding, { format }: Module, { names }: ExportedNames): string {
  if (format === 'asset') return 'It is not a script, so it has only a default export: its path.';
  const all = [...names];
  const near = all.find((name) => name.toLowerCase() === imported?.toLowerCase());
  if (near) return `Did you mean '${near}'?`;
  if (all.length === 0) return 'It exports nothing.';
  return `It exports ${all.slice(0, 10).join(', ')}${all.length > 10 ? ` and ${all.length - 10} more` : ''}.`;
}

function memo<Value>(known: Map<Module, Value>, module: Module, make: (module: Module) => Value): Value {
  const value = known.get(module) ?? make(module);
  known.set(module, value);
  return value;
}
