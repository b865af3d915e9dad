import { declaredNames, declaringScope, type Visitor } from '@galvatron/core/scan';
import type { Node, Program } from 'oxc-parser';
import { insert, type Edit } from '@galvatron/core/bundle';

/** The names that a module declares at its top with `const`. */
export function constantsOf({ body }: Program): string[] {
  return body.flatMap((statement) => {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    return node?.type === 'VariableDeclaration' && node.kind === 'const' ? declaredNames(node) : [];
  });
}

/**
 * Imports become `var`s, and so do the constants of a hoisted module. This visitor keeps them constant: it turns each
 * one that is assigned to into a property whose setter throws. The function that this takes is added to `helpers`.
 */
export function constantGuard(
  handle: string,
  names: Set<string>,
  edits: Edit[],
  helpers: Set<string>,
): Visitor {
  const guard = `${handle}_constant`;
  return (node, ancestors) => {
    if (node.type !== 'Identifier' || !names.has(node.name) || !isAssigned(node, ancestors)) return;
    if (declaringScope(node.name, ancestors)?.type !== 'Program') return;
    const property = ancestors.findLast(({ type }) => type !== 'AssignmentPattern');
    const key = property?.type === 'Property' && property.shorthand ? `${node.name}:` : '';
    edits.push(insert(node.start, `${key}${guard}(`), insert(node.end, ').value'));
    helpers.add(
      `function ${guard}(value){return{get value(){return value},set value(_){throw new TypeError("Assignment to constant variable.")}}}`,
    );
  };
}

function isAssigned(node: Node, ancestors: readonly Node[], depth = ancestors.length - 1): boolean {
  const parent = ancestors[depth];
  switch (parent?.type) {
    case 'UpdateExpression':
      return true;
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node;
    case 'AssignmentPattern':
      return parent.left === node && isAssigned(parent, ancestors, depth - 1);
    case 'Property':
      return parent.value === node && isAssigned(parent, ancestors, depth - 1);
    case 'ArrayPattern':
    case 'ObjectPattern':
    case 'RestElement':
      return isAssigned(parent, ancestors, depth - 1);
    default:
      return false;
  }
}
