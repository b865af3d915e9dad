import type { Node } from 'oxc-parser';

/** Stands for a value that only running the code would give. */
export const NOT_LITERAL = Symbol('not a literal');

/** The value of a literal, or of an array or object of literals. */
export function literalValue(node: Node | null | undefined): unknown {
  switch (node?.type) {
    case undefined:
      return undefined;
    case 'Literal':
      return node.value;
    case 'Identifier':
      return node.name === 'undefined' ? undefined : NOT_LITERAL;
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : NOT_LITERAL;
    case 'UnaryExpression': {
      // A minifier writes `true` as `!0`.
      const value = node.operator === '!' ? literalValue(node.argument) : NOT_LITERAL;
      return value === NOT_LITERAL ? value : !value;
    }
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return literalValue(node.expression);
    case 'ArrayExpression': {
      const items = node.elements.map(literalValue);
      return items.includes(NOT_LITERAL) ? NOT_LITERAL : items;
    }
    case 'ObjectExpression': {
      const entries = node.properties.map(entryOf);
      return entries.some((entry) => entry.includes(NOT_LITERAL)) ? NOT_LITERAL : Object.fromEntries(entries);
    }
    default:
      return NOT_LITERAL;
  }
}

function entryOf(property: Node): [key: unknown, value: unknown] {
  if (property.type !== 'Property' || property.computed) return [NOT_LITERAL, NOT_LITERAL];
  const { key, value } = property;
  return [key.type === 'Identifier' ? key.name : literalValue(key), literalValue(value)];
}
