import type { Node, Program } from '@oxc-project/types';
import { walk } from './walk.js';

const HOLDS_NO_VAR = /Expression$|^ClassBody$/;

export function isFunction(node: Node): node is Extract<Node, { params: unknown; async: boolean }> {
  return (
    node.type === 'FunctionDeclaration' ||
    node.type === 'FunctionExpression' ||
    node.type === 'ArrowFunctionExpression'
  );
}

export function isNamed(node: Node | null | undefined, name: string): boolean {
  return node?.type === 'Identifier' && node.name === name;
}

/** The variables that a pattern declares or assigns. */
export function patternNames(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap(patternNames);
    case 'ArrayPattern':
      return pattern.elements.flatMap(patternNames);
    case 'Property':
      return patternNames(pattern.value);
    case 'AssignmentPattern':
      return patternNames(pattern.left);
    case 'RestElement':
      return patternNames(pattern.argument);
    case 'TSParameterProperty':
      return patternNames(pattern.parameter);
    default:
      return [];
  }
}

/** The variables that a statement declares. */
export function declaredNames(node: Node | null | undefined): string[] {
  if (!node || ('declare' in node && node.declare)) return [];
  switch (node.type) {
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => patternNames(id));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'TSImportEqualsDeclaration':
      return patternNames(node.id);
    case 'ImportDeclaration':
      return node.specifiers.map(({ local }) => local.name);
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return declaredNames(node.declaration);
    default:
      return [];
  }
}

/** What a script declares at its top with `let`, `const` or `class`. Unlike `var`, these cannot share a parameter's name. */
export function blockScopedNames({ body }: Program): string[] {
  return body.filter(({ type }) => type !== 'FunctionDeclaration').flatMap(lexicalNames);
}

const scopes = new WeakMap<Node, Set<string>>();

/** The innermost of the ancestors that declares `name`. With none, it is the host's variable. */
export function declaringScope(name: string, ancestors: readonly Node[]): Node | undefined {
  return ancestors.findLast((node) => {
    if (!scopes.has(node)) scopes.set(node, new Set(namesInScope(node)));
    return scopes.get(node)?.has(name);
  });
}

function namesInScope(node: Node): string[] {
  if (isFunction(node)) {
    const own = node.type === 'FunctionExpression' ? patternNames(node.id) : [];
    return [...own, ...node.params.flatMap(patternNames), ...hoistedNames(node)];
  }
  switch (node.type) {
    case 'Program':
    case 'StaticBlock':
      return [...node.body.flatMap(lexicalNames), ...hoistedNames(node)];
    case 'BlockStatement':
      return node.body.flatMap(lexicalNames);
    case 'SwitchStatement':
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(lexicalNames));
    case 'ForStatement':
      return lexicalNames(node.init);
    case 'ForInStatement':
    case 'ForOfStatement':
      return lexicalNames(node.left);
    case 'CatchClause':
      return patternNames(node.param);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return patternNames(node.id);
    default:
      return [];
  }
}

function lexicalNames(node: Node | null): string[] {
  return node?.type === 'VariableDeclaration' && node.kind === 'var' ? [] : declaredNames(node);
}

function hoistedNames(scope: Node): string[] {
  const names: string[] = [];
  walk(scope, (node) => {
    if (node.type === 'VariableDeclaration' && node.kind === 'var') {
      for (const name of declaredNames(node)) names.push(name);
    }
    return node === scope || !(isFunction(node) || HOLDS_NO_VAR.test(node.type));
  });
  return names;
}

/** Whether an identifier names a variable, rather than a property, a label or an export. */
export function isVariable(node: Node, parent: Node | undefined): boolean {
  if (!parent) return false;
  if (parent.type === 'MemberExpression') return parent.computed || parent.object === node;
  if (parent.type === 'ImportSpecifier' || parent.type === 'ExportSpecifier') return parent.local === node;
  if ('key' in parent && parent.key === node) return 'computed' in parent && parent.computed;
  return !('label' in parent && parent.label === node) && parent.type !== 'MetaProperty';
}
