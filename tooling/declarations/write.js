import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { ts } from './compiler.js';

/** Writes what `bundleDeclarations` made. */
export function writeDeclarations(files) {
  for (const { path, text } of files) writeFileSync(path, text);

  // A package may export what another declares, so these are read only when all are written.
  const required = files.map(({ path }) => path).filter((path) => basename(path) === 'index.d.cts');
  const program = ts.createProgram(required, { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  for (const path of required)
    writeFileSync(path, forRequire(program.getSourceFile(path), program.getTypeChecker()));
}

/** `require('pkg')` returns the default export itself, which CommonJS declarations must spell `export =`. */
function forRequire(source, checker) {
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(source))
    .map((symbol) => describe(symbol, source, checker));
  const main = exported.find(({ name }) => name === 'default');
  if (!main) return source.text;

  const values = exported.filter(({ isValue }) => isValue);
  const types = exported.filter(({ name, isType }) => isType && name !== 'default');
  const body = source.statements.filter((statement) => !ts.isExportDeclaration(statement));
  const lines = [
    ...body.map((statement) => statement.getFullText(source).trim()),
    `declare const _main: typeof ${main.local} & {`,
    ...values.map(({ name, local }) => `  ${name}: typeof ${local};`),
    '};',
    ...(main.isType ? [alias('_main', main.local, main)] : []),
    ...types.map((type) => alias(`_${type.name}`, type.local, type)),
    'declare namespace _main {',
    ...types.map((type) => `  ${alias(type.name, `_${type.name}`, type)}`),
    '}',
    'export = _main;',
  ];
  return lines.join('\n') + '\n';
}

function describe(symbol, source, checker) {
  const specifier = symbol.declarations[0];
  const from = specifier.parent.parent.moduleSpecifier?.getText(source);
  const name = (specifier.propertyName ?? specifier.name).text;
  const target = checker.getAliasedSymbol(symbol);
  const parameters = target.declarations?.find(
    (declaration) => !ts.isFunctionDeclaration(declaration) && declaration.typeParameters,
  )?.typeParameters;
  return {
    name: symbol.name,
    local: from ? `import(${from}).${name}` : name,
    isValue: Boolean(target.flags & ts.SymbolFlags.Value) && !ts.isTypeOnlyExportDeclaration(specifier),
    isType: Boolean(target.flags & ts.SymbolFlags.Type),
    parameters: parameters ?? [],
  };
}

function alias(name, target, { parameters }) {
  if (parameters.length === 0) return `type ${name} = ${target};`;
  const declared = parameters.map((parameter) => parameter.getText()).join(', ');
  const passed = parameters.map((parameter) => parameter.name.text).join(', ');
  return `type ${name}<${declared}> = ${target}<${passed}>;`;
}
