import { declaredNames } from '@galvatron/core/scan';
import type { Node, TSEnumDeclaration } from 'oxc-parser';

const MAKES_NO_CODE = /^(?:TS(?:InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction)|EmptyStatement)$/;

/** A statement without the `export` before it. */
export function declarationIn(statement: Node): Node {
  const isExport =
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return (isExport && statement.declaration) || statement;
}

/** The values and the types that a declaration names. */
export function namesOf(node: Node): string[] {
  let id: Node | null | undefined = 'id' in node ? node.id : undefined;
  while (id?.type === 'TSQualifiedName') id = id.left;
  return id?.type === 'Identifier' ? [id.name] : declaredNames({ ...node, declare: false } as Node);
}

export function isConstEnum(node: Node): node is TSEnumDeclaration {
  return node.type === 'TSEnumDeclaration' && node.const;
}

export function makesCode(node: Node): boolean {
  if ('declare' in node && node.declare) return false;
  if (node.type === 'TSModuleDeclaration') return node.body?.body.map(declarationIn).some(makesCode) ?? false;
  return !MAKES_NO_CODE.test(node.type);
}
