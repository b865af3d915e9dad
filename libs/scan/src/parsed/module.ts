import type {
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  ModuleExportName,
  Node,
  Program,
  StringLiteral,
} from '@oxc-project/types';
import type { ModuleSyntax, StaticImport } from '../scan.js';
import { declaredNames } from './scope.js';

const GAP = String.raw`(?:\s|//.*|/\*[^]*?\*/)*`;
const EXPORT_DEFAULT = new RegExp(`export${GAP}default`, 'y');
const BEFORE_NAME = new RegExp(`class|(?:async${GAP})?function(?:${GAP}\\*)?`, 'y');
const IMPORT_OR_EXPORT_LIST = /^(?:Import|ExportNamed|ExportAll)Declaration$/;

/** The import and export statements of a program, or undefined if it has none. */
export function moduleSyntaxOf(program: Program, source: string): ModuleSyntax | undefined {
  const module: ModuleSyntax = { imports: [], exports: [], text: [], async: false };

  for (const node of program.body) {
    if (node.type === 'ExportDefaultDeclaration') {
      addDefault(node, source, module);
    } else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      addDeclaration(node, module);
    } else if (IMPORT_OR_EXPORT_LIST.test(node.type)) {
      addStatement(node, module);
      module.text.push({ role: 'statement', start: node.start, end: node.end });
    }
  }
  return module.text.length > 0 ? module : undefined;
}

function addStatement(node: Node, module: ModuleSyntax): void {
  const from = ({ value, start }: StringLiteral, clause: Partial<StaticImport>): void => {
    module.imports.push({ specifier: value, start, bindings: [], reexports: [], star: false, ...clause });
  };

  if (node.type === 'ImportDeclaration') {
    const bindings = node.specifiers.map((specifier) => {
      const { name, start } = specifier.local;
      if (specifier.type === 'ImportNamespaceSpecifier') return { imported: null, start, name };
      if (specifier.type === 'ImportDefaultSpecifier') return { imported: 'default', start, name };
      return { imported: nameOf(specifier.imported), start: specifier.start, name };
    });
    from(node.source, { bindings });
  } else if (node.type === 'ExportAllDeclaration') {
    const { exported } = node;
    if (exported)
      from(node.source, { reexports: [{ imported: null, start: exported.start, name: nameOf(exported) }] });
    else from(node.source, { star: true });
  } else if (node.type === 'ExportNamedDeclaration') {
    const list = node.specifiers.map(({ local, exported, start }) => ({
      imported: nameOf(local),
      start,
      name: nameOf(exported),
    }));
    if (node.source) from(node.source, { reexports: list });
    else for (const { imported, name } of list) module.exports.push({ name, local: imported, listed: true });
  }
}

function addDeclaration({ declaration, start }: ExportNamedDeclaration, module: ModuleSyntax): void {
  const isConst = declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
  const declared = isConst ? 'const' : declaration?.type === 'FunctionDeclaration' ? 'function' : undefined;
  // TypeScript's own declarations count too: `export { T } from './types'` is no mistake.
  const id = declaration && 'id' in declaration ? declaration.id : undefined;
  const names =
    id?.type === 'Identifier' ? [id.name] : declaredNames({ ...declaration, declare: false } as Node);
  for (const name of names) module.exports.push({ name, local: name, declared });
  module.text.push({ role: 'keyword', start, end: start + 'export'.length });
}

function addDefault(
  { declaration, start }: ExportDefaultDeclaration,
  source: string,
  module: ModuleSyntax,
): void {
  const end = endOf(EXPORT_DEFAULT, source, start);
  if (declaration.type !== 'FunctionDeclaration' && declaration.type !== 'ClassDeclaration') {
    module.exports.push({ name: 'default', local: null, declared: 'const' });
    module.text.push({ role: 'default', start, end });
    return;
  }
  const declared = declaration.type === 'FunctionDeclaration' ? 'function' : undefined;
  module.exports.push({ name: 'default', local: declaration.id?.name ?? null, declared });
  module.text.push({ role: 'keyword', start, end });
  if (!declaration.id) {
    const place = endOf(BEFORE_NAME, source, declaration.start);
    module.text.push({ role: 'name', start: place, end: place });
  }
}

function endOf(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : start;
}

function nameOf(node: ModuleExportName): string {
  return node.type === 'Identifier' ? node.name : node.value;
}
