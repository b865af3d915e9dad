// Runs in a package's folder after tsup. `require('pkg')` returns the default export itself, which
// CommonJS declarations must spell `export =`. tsup cannot do that beside named exports.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const file = 'dist/index.d.cts';
const text = readFileSync(file, 'utf8');
if (!existsSync('dist/index.d.ts')) writeFileSync('dist/index.d.ts', text);

const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();
const source = program.getSourceFile(file);
const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(source)).map(describe);
const main = exported.find(({ name }) => name === 'default');

if (main) {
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
  writeFileSync(file, lines.join('\n') + '\n');
}

function describe(symbol) {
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
