import type { Node, TSEnumMember } from 'oxc-parser';
import { inside, type LocatedNode, type NameResolver } from './names.js';

export type Constant = string | number;

const ARITHMETIC: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '>>>': (left, right) => left >>> right,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
};
const SIGNS: Record<string, (value: number) => number> = {
  '+': (value) => value,
  '-': (value) => -value,
  '~': (value) => ~value,
};

/** Works out the expressions that tsc takes for constant in an enum. */
export class Constants {
  readonly #names: NameResolver;
  readonly #known = new Map<Node, Constant | undefined>();

  constructor(names: NameResolver) {
    this.#names = names;
  }

  /** The value of an expression, of a member of an enum, or of a variable. */
  valueOf(located: LocatedNode): Constant | undefined {
    const { node } = located;
    if (!this.#known.has(node)) {
      // A value that is made from itself ends at this answer.
      this.#known.set(node, undefined);
      this.#known.set(node, this.#evaluate(located));
    }
    return this.#known.get(node);
  }

  #evaluate(located: LocatedNode): Constant | undefined {
    const { node, ancestors } = located;
    const part = (child: Node): Constant | undefined => this.valueOf(inside(located, child));
    switch (node.type) {
      case 'Literal':
        return typeof node.value === 'string' || typeof node.value === 'number' ? node.value : undefined;
      case 'TemplateLiteral': {
        const values = node.expressions.map(part);
        if (values.includes(undefined)) return undefined;
        return node.quasis.map(({ value }, index) => `${value.cooked}${values[index] ?? ''}`).join('');
      }
      case 'UnaryExpression': {
        const value = part(node.argument);
        return typeof value === 'number' ? SIGNS[node.operator]?.(value) : undefined;
      }
      case 'BinaryExpression':
        return combine(part(node.left), node.operator, part(node.right));
      case 'VariableDeclarator': {
        const declaration = ancestors.at(-1);
        const isConst = declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
        return isConst && node.init && !node.id.typeAnnotation ? part(node.init) : undefined;
      }
      case 'TSEnumMember':
        return node.initializer ? part(node.initializer) : this.#counted({ ...located, node });
      case 'Identifier':
      case 'MemberExpression': {
        const [declaration] = this.#names.find(located, 'value');
        return declaration && this.valueOf(declaration);
      }
      default:
        return undefined;
    }
  }

  /** A member with no value counts on from the last one that has one. */
  #counted(member: LocatedNode<TSEnumMember>): Constant | undefined {
    const owner = member.ancestors.findLast((node) => node.type === 'TSEnumDeclaration');
    if (!owner) return undefined;
    const before = owner.body.members.slice(0, owner.body.members.indexOf(member.node));
    const last = before.findLast(({ initializer }) => initializer);
    if (!last) return before.length;
    const start = this.valueOf({ ...member, node: last });
    return typeof start === 'number' ? start + before.length - before.indexOf(last) : undefined;
  }
}

function combine(
  left: Constant | undefined,
  operator: string,
  right: Constant | undefined,
): Constant | undefined {
  if (left === undefined || right === undefined) return undefined;
  if (typeof left === 'number' && typeof right === 'number') return ARITHMETIC[operator]?.(left, right);
  return operator === '+' ? `${left}${right}` : undefined;
}
