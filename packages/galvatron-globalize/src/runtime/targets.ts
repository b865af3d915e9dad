import { asRequired, coded, readGlobal } from '#libs/page';
import type { Definition, Target } from './format.js';
import { createModule, type Module } from './module.js';

/** The module behind a target. One that is not a file gets a module made up for it. */
export function moduleFor(importer: Module, target: Target, isRequire = false): Module {
  if (typeof target === 'string') return importer.linked[target] as Module;
  const standIn = (id: string, format: Definition['format'], factory: Definition['factory']): Module =>
    createModule({ id, format, factory }, importer.runner);
  if ('value' in target) return standIn('', 'data', () => target.value);
  const read =
    'id' in target
      ? (): unknown => importer.runner.namedExports(importer.linked[target.id] as Module, target.name)
      : (): unknown => fromHost(importer, target.external, target.global, isRequire);
  return standIn('id' in target ? target.name : target.external, 'cjs', (_exports, _require, object) => {
    (object as { exports: unknown }).exports = read();
  });
}

/** The modules behind an ES module's static imports. */
export function dependenciesOf(module: Module & { dependencies?: Module[] }): Module[] {
  module.dependencies ||= (module.definition.imports || []).map((entry) => moduleFor(module, entry[0]));
  return module.dependencies;
}

export function fromHost(
  importer: Module,
  specifier: string,
  globalName: string | undefined,
  isRequire: boolean,
): unknown {
  const { require, imports = [] } = importer.owner ? importer.owner.host : { require: undefined };
  const value = globalName && readGlobal(globalName);
  if (value !== undefined) return value;
  for (const entry of imports) if (entry[0] === specifier) return isRequire ? asRequired(entry[1]) : entry[1];
  if (require) return require(specifier);
  const lack = globalName ? `there is no global ${globalName}` : 'there is no require() here';
  throw coded(
    'MODULE_NOT_FOUND',
    `'${importer.definition.id}' needs the external module '${specifier}', but ${lack}.`,
  );
}
