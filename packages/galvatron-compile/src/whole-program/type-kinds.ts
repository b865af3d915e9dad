import type { Node, TSIndexedAccessType } from 'oxc-parser';
import type { Constants } from './constants.js';
import { inside, type LocatedNode, type NameResolver } from './names.js';

/** Each but the last is a simple type with the same decorator metadata. `computed` would take a type checker. */
export type TypeKind =
  | ('string' | 'number' | 'boolean' | 'bigint' | 'symbol' | 'undefined' | 'never')
  | ('object' | 'unknown[]' | '(() => void)' | 'computed');

const KINDS: Partial<Record<Node['type'], TypeKind>> = {
  TSStringKeyword: 'string',
  TSTemplateLiteralType: 'string',
  TSNumberKeyword: 'number',
  TSBooleanKeyword: 'boolean',
  TSBigIntKeyword: 'bigint',
  TSSymbolKeyword: 'symbol',
  TSUndefinedKeyword: 'undefined',
  TSNullKeyword: 'undefined',
  TSVoidKeyword: 'undefined',
  TSNeverKeyword: 'never',
  TSArrayType: 'unknown[]',
  TSTupleType: 'unknown[]',
  TSFunctionType: '(() => void)',
  TSConditionalType: 'computed',
};
const GLOBAL_KINDS = new Map<string, TypeKind>([
  ['Array', 'unknown[]'],
  ['ReadonlyArray', 'unknown[]'],
  ...['Uppercase', 'Lowercase', 'Capitalize', 'Uncapitalize'].map((name) => [name, 'string'] as const),
  ...['Exclude', 'Extract', 'NonNullable', 'ReturnType', 'Awaited'].map(
    (name) => [name, 'computed'] as const,
  ),
]);

/** Tells what kind of value a type describes, by following its names. */
export class TypeKinds {
  readonly #names: NameResolver;
  readonly #constants: Constants;
  readonly #hasStrictNulls: boolean;
  readonly #known = new Map<Node, TypeKind>();

  constructor(names: NameResolver, constants: Constants, hasStrictNulls: boolean) {
    this.#names = names;
    this.#constants = constants;
    this.#hasStrictNulls = hasStrictNulls;
  }

  /** The kind of a type, or of the declaration of one. */
  kindOf(type: LocatedNode): TypeKind {
    const { node } = type;
    if (!this.#known.has(node)) {
      // A type that is made from itself ends at this answer.
      this.#known.set(node, 'object');
      this.#known.set(node, KINDS[node.type] ?? this.#judge(type));
    }
    return this.#known.get(node) ?? 'object';
  }

  #judge(type: LocatedNode): TypeKind {
    const { node } = type;
    const part = (child: Node): TypeKind => this.kindOf(inside(type, child));
    switch (node.type) {
      case 'TSTypeReference': {
        const declarations = this.#names.find(inside(type, node.typeName), 'type');
        if (declarations.length === 0 && node.typeName.type === 'Identifier')
          return GLOBAL_KINDS.get(node.typeName.name) ?? 'object';
        const types = declarations.filter((found) => found.node.type !== 'TSModuleDeclaration');
        return this.#either(types.map((found) => this.kindOf(found)));
      }
      case 'TSTypeAliasDeclaration':
        return part(node.typeAnnotation);
      case 'TSTypeParameter':
        if (node.constraint) return part(node.constraint);
        return type.ancestors.at(-1)?.type === 'TSTypeAliasDeclaration' ? 'computed' : 'object';
      case 'TSEnumDeclaration':
        return this.#either(node.body.members.map(part));
      case 'TSEnumMember':
        return typeof this.#constants.valueOf(type) === 'string' ? 'string' : 'number';
      case 'TSLiteralType':
        return kindOfLiteral(node.literal);
      case 'TSUnionType':
        return this.#either(node.types.map(part));
      case 'TSIntersectionType':
        return node.types.map(part).find((kind) => kind !== 'object' && kind !== 'computed') ?? 'object';
      case 'TSTypeOperator':
        return node.operator === 'keyof' ? 'string' : part(node.typeAnnotation);
      case 'TSInterfaceDeclaration':
        return kindOfMembers(node.body.body);
      case 'TSTypeLiteral':
        return kindOfMembers(node.members);
      case 'TSTypeQuery':
        return kindOfLiteral(this.#initialValue(type));
      case 'TSIndexedAccessType':
        return this.#ofElements({ ...type, node });
      default:
        return 'object';
    }
  }

  /** `(typeof LIST)[number]` and `(typeof TABLE)[keyof typeof TABLE]`, which many write in place of an enum. */
  #ofElements(type: LocatedNode<TSIndexedAccessType>): TypeKind {
    const whole = this.#initialValue(inside(type, type.node.objectType));
    const values =
      whole?.type === 'ObjectExpression'
        ? whole.properties.map((property) => (property.type === 'Property' ? property.value : property))
        : whole?.type === 'ArrayExpression'
          ? whole.elements
          : [];
    const [kind = 'computed', other] = new Set(values.map(kindOfLiteral));
    return other ? 'computed' : kind;
  }

  /** What the variable of a `typeof` type starts as. */
  #initialValue(type: LocatedNode): Node | null | undefined {
    if (type.node.type !== 'TSTypeQuery') return undefined;
    const [found] = this.#names.find(inside(type, type.node.exprName), 'value');
    if (found?.node.type !== 'VariableDeclarator' || found.node.id.typeAnnotation) return undefined;
    let value = found.node.init;
    while (value?.type === 'TSAsExpression' || value?.type === 'TSSatisfiesExpression')
      value = value.expression;
    return value;
  }

  #either(kinds: TypeKind[]): TypeKind {
    const distinct = new Set(kinds);
    distinct.delete('never');
    if (!this.#hasStrictNulls && distinct.size > 1) distinct.delete('undefined');
    if (distinct.has('computed') && !distinct.has('object')) return 'computed';
    const [kind = 'object', other] = distinct;
    return other ? 'object' : kind;
  }
}

function kindOfLiteral(node: Node | null | undefined): TypeKind {
  if (node?.type === 'TemplateLiteral') return 'string';
  if (node?.type === 'ObjectExpression') return 'object';
  if (node?.type === 'ArrayExpression') return 'unknown[]';
  if (node?.type === 'UnaryExpression' && node.operator === '-') return kindOfLiteral(node.argument);
  const kind = node?.type === 'Literal' ? typeof node.value : undefined;
  return kind === 'string' || kind === 'number' || kind === 'boolean' || kind === 'bigint'
    ? kind
    : 'computed';
}

function kindOfMembers(members: Node[]): TypeKind {
  return members.some(({ type }) => type === 'TSCallSignatureDeclaration') ? '(() => void)' : 'object';
}
