import type { Node } from '@oxc-project/types';
import { declaringScope, isVariable, walk, type Scan, type Scanner } from '#libs/scan';
import { replace, type Edit } from './edits.js';

const ASSIGNS_ITS_CHILD = /^(?:UpdateExpression|ArrayPattern|RestElement)$/;
const ASSIGNS_ITS_LEFT = /^(?:Assignment|ForIn|ForOf)/;
/** What to cut from `typeof a` or `a.b` to be left with `a`. */
const AROUND_ROOT_NAME = /^typeof |\..*/g;
const STARTS_AS_NAME_OR_STRING = /^[\p{ID_Start}$_"']/u;
const HOLDS_STATEMENTS = /^(?:Program|BlockStatement|StaticBlock|SwitchCase)$/;

/** Puts code in place of each read of a global name, such as `__DEV__`, `import.meta.env.PROD` or `typeof module`. */
export function defineEdits(
  path: string,
  { source }: Scan,
  defines: Record<string, string>,
  scanner: Scanner,
): Edit[] {
  const isMentioned = (name: string): boolean => name.split(/[. ]/).every((part) => source.includes(part));
  const values = new Map(Object.entries(defines).filter(([name]) => isMentioned(name)));
  if (values.size === 0) return [];

  const edits: Edit[] = [];
  scanner.withTree({ path, source, language: 'js' }, ({ program }) =>
    walk(program, (node, ancestors) => {
      const name = dottedName(node) ?? '';
      const value = values.get(name);
      if (value === undefined || !isGlobalRead(name, node, ancestors)) return true;
      edits.push(replace(source, node.start, node.end, inPlaceOf(node, value, ancestors)));
      return false;
    }),
  );
  return edits;
}

/** Such as `a.b.c`, `import.meta.env` or `typeof a`. */
export function dottedName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
  if (node.type === 'UnaryExpression' && node.operator === 'typeof' && node.argument.type === 'Identifier')
    return `typeof ${node.argument.name}`;
  if (node.type !== 'MemberExpression') return undefined;
  const { property, computed } = node;
  const isPlain = !computed && property.type === 'Identifier';
  const key = isPlain ? property.name : property.type === 'Literal' ? property.value : undefined;
  const object = typeof key === 'string' ? dottedName(node.object) : undefined;
  return object && `${object}.${String(key)}`;
}

function isGlobalRead(name: string, node: Node, ancestors: readonly Node[]): boolean {
  const parent = ancestors.at(-1);
  if (!parent || (node.type === 'Identifier' && !isVariable(node, parent))) return false;
  const isAssigned =
    ASSIGNS_ITS_CHILD.test(parent.type) ||
    (ASSIGNS_ITS_LEFT.test(parent.type) && 'left' in parent && parent.left === node) ||
    (parent.type === 'Property' && parent.value === node && ancestors.at(-2)?.type === 'ObjectPattern');
  return !isAssigned && !declaringScope(name.replace(AROUND_ROOT_NAME, ''), ancestors);
}

function inPlaceOf(node: Node, value: string, ancestors: readonly Node[]): string {
  const parent = ancestors.at(-1);
  if (parent?.type === 'Property' && parent.shorthand) return `${dottedName(node)}:${value}`;
  if (STARTS_AS_NAME_OR_STRING.test(value)) return value;
  // A statement that starts with a parenthesis would go on from the line before.
  const statement = ancestors.findLastIndex(({ type }) => type === 'ExpressionStatement');
  const isInList = HOLDS_STATEMENTS.test(ancestors[statement - 1]?.type ?? '');
  return `${isInList && ancestors[statement]?.start === node.start ? ';' : ''}(${value})`;
}
