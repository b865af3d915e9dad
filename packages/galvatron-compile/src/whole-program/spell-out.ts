import { walk } from '@galvatron/core/scan';
import type MagicString from 'magic-string';
import type { Class, Node } from 'oxc-parser';
import { library } from '#libs/lazy';
import { isDeclarationFile } from '#libs/text';
import { isConstEnum } from '../declarations.js';
import { mayHaveDecorator, mayHaveEnumConstants } from '../text-checks.js';
import type { Pitfall } from '../job.js';
import type { Project } from '../project.js';
import { Constants } from './constants.js';
import { namesInMetadata } from './metadata.js';
import { inside, NameResolver, type LocatedNode } from './names.js';
import { TypeKinds } from './type-kinds.js';

export interface SpelledOut {
  text: MagicString;
  pitfalls: Pitfall[];
}

/**
 * Writes into the source what tsc knows from the whole program and oxc does not: which values of an enum are strings,
 * the values of a `const enum`, and what the types in decorator metadata stand for. Undefined if there is none of these.
 */
export function spellOut(path: string, source: string, project: Project): SpelledOut | undefined {
  const hasMetadata = project.tsconfig.emitDecoratorMetadata === true && mayHaveDecorator(source);
  const hasEnums = mayHaveEnumConstants(source);
  if ((!hasMetadata && !hasEnums) || isDeclarationFile(path)) return undefined;
  const { program, errors } = project.parsed.get(path, source);
  // The compiler reports them.
  if (errors.length > 0) return undefined;

  const constEnums = new Set<string>();
  walk(program, (node) => void (isConstEnum(node) && constEnums.add(node.id.name)));
  const writer = new ConstantWriter(source, project);
  walk(program, (node, ancestors) => {
    if (hasMetadata && (node.type === 'ClassDeclaration' || node.type === 'ClassExpression'))
      writer.inClass({ node, path, ancestors });
    if (node.type === 'TSEnumMember' && node.initializer && node.initializer.type !== 'Literal')
      writer.inEnum(inside({ node, path, ancestors }, node.initializer));
    const mayBeConstant = node.type === 'MemberExpression' && constEnums.has(lastName(node.object));
    return !(mayBeConstant && writer.inline({ node, path, ancestors }));
  });
  return writer;
}

class ConstantWriter implements SpelledOut {
  readonly text: MagicString;
  readonly pitfalls: Pitfall[] = [];
  readonly #names: NameResolver;
  readonly #constants: Constants;
  readonly #kinds: TypeKinds;

  constructor(source: string, project: Project) {
    this.text = new (library('magic-string').default)(source);
    this.#names = new NameResolver(project);
    this.#constants = new Constants(this.#names);
    this.#kinds = new TypeKinds(this.#names, this.#constants, project.tsconfig.strictNullChecks === true);
  }

  /** oxc gives a member a reverse name unless its value is plainly a string. */
  inEnum(value: LocatedNode): void {
    if (typeof this.#constants.valueOf(value) !== 'string') return;
    this.text.appendLeft(value.node.start, '"" + (').prependRight(value.node.end, ')');
  }

  /** With its value in place, a member of a `const enum` can be used before the enum is declared. */
  inline(use: LocatedNode): boolean {
    const [member] = this.#names.find(use, 'value');
    const owner = member?.ancestors.at(-1);
    const value = member && owner && isConstEnum(owner) ? this.#constants.valueOf(member) : undefined;
    if (value === undefined) return false;
    const literal = typeof value === 'string' ? JSON.stringify(value) : String(value);
    // A parenthesis at the start of a statement would call the line before it. The space ends a number.
    const text = literal.startsWith('-') ? `Number(${literal})` : `${literal} `;
    this.text.update(use.node.start, use.node.end, text);
    return true;
  }

  inClass(owner: LocatedNode<Class>): void {
    for (const type of namesInMetadata(owner)) {
      const { start, end } = type.node;
      if (type.node.type === 'TSArrayType') {
        // tsc describes a rest parameter by its elements.
        this.text.remove(this.text.original.lastIndexOf('[', end - 1), end);
        continue;
      }
      const kind = this.#kinds.kindOf(type);
      if (kind === 'computed') {
        const reason = `Only a type checker can tell what '${this.text.original.slice(start, end)}' is, so its decorator metadata may differ from tsc's. Write the plain type here, such as \`string\` or \`object\`.`;
        this.pitfalls.push({ offset: start, reason });
      } else if (kind !== 'object' || this.#isEnum(type)) {
        this.text.update(start, end, kind);
      }
    }
  }

  #isEnum(type: LocatedNode): boolean {
    if (type.node.type !== 'TSTypeReference') return false;
    const found = this.#names.find(inside(type, type.node.typeName), 'type');
    return found.some(({ node }) => node.type === 'TSEnumDeclaration');
  }
}

function lastName(node: Node): string {
  const name = node.type === 'MemberExpression' ? node.property : node;
  return name.type === 'Identifier' ? name.name : '';
}
