import { sep } from 'node:path';
import { declaringScope, hasScriptExtension } from '@galvatron/core/scan';
import type { ImportDeclaration, Node, TSEnumMember } from 'oxc-parser';
import { declarationIn, namesOf } from '../declarations.js';
import type { Project } from '../project.js';
import { nameOf } from '../syntax-tree.js';

/** A node, with its file and the nodes around it from the root inwards. */
export interface LocatedNode<Kind extends Node = Node> {
  node: Kind;
  path: string;
  ancestors: readonly Node[];
}

/** TypeScript keeps the names of values and of types apart. */
type NameSpace = 'value' | 'type';

const ONLY_IN: Partial<Record<Node['type'], NameSpace>> = {
  TSInterfaceDeclaration: 'type',
  TSTypeAliasDeclaration: 'type',
  VariableDeclaration: 'value',
  FunctionDeclaration: 'value',
};
const JAVASCRIPT_EXTENSION = /\.([cm]?)js$/;

export function inside<Kind extends Node>(
  { node, path, ancestors }: LocatedNode,
  child: Kind,
): LocatedNode<Kind> {
  return { node: child, path, ancestors: [...ancestors, node] };
}

export function memberName({ id }: TSEnumMember): string | undefined {
  return id.type === 'TemplateLiteral' ? (id.quasis[0]?.value.cooked ?? undefined) : nameOf(id);
}

/** Finds the declarations that a name stands for, through scopes, namespaces and imports. None means unknown. */
export class NameResolver {
  readonly #project: Project;
  readonly #askedExports = new Map<string, LocatedNode[]>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** `name` is an identifier, or a chain such as `a.b` or `a['b']`. */
  find(name: LocatedNode, space: NameSpace): LocatedNode[] {
    const { node } = name;
    if (node.type === 'Identifier') return this.#inScope(node.name, name, space);
    const [owner, key] = partsOf(node);
    if (!owner || key === undefined) return [];
    return this.find(inside(name, owner), space).flatMap((found) => this.#member(found, key, space));
  }

  #inScope(name: string, { path, ancestors }: LocatedNode, space: NameSpace): LocatedNode[] {
    const binder = space === 'value' ? declaringScope(name, ancestors) : undefined;
    for (const [depth, node] of [...ancestors.entries()].reverse()) {
      const scope = { node, path, ancestors: ancestors.slice(0, depth) };
      const found = this.#declaredIn(scope, name, space);
      if (found.length > 0 || scope.node === binder) return found;
    }
    return [];
  }

  #declaredIn(scope: LocatedNode, name: string, space: NameSpace): LocatedNode[] {
    const { node } = scope;
    if (node.type === 'TSEnumDeclaration') return this.#member(scope, name, space);
    if (space === 'type' && 'typeParameters' in node && node.typeParameters) {
      const parameters = node.typeParameters.params.filter((parameter) => parameter.name.name === name);
      return parameters.map((parameter) => inside(scope, parameter));
    }
    return statementsOf(node).flatMap((statement) => {
      if (statement.type === 'ImportDeclaration')
        return this.#imported(inside(scope, statement), name, space);
      const declaration = declarationIn(statement);
      if ((ONLY_IN[declaration.type] ?? space) !== space || !namesOf(declaration).includes(name)) return [];
      const found = inside(scope, declaration);
      if (declaration.type !== 'VariableDeclaration') return [found];
      const declarator = declaration.declarations.find(({ id }) => 'name' in id && id.name === name);
      return [declarator ? inside(found, declarator) : found];
    });
  }

  #member(owner: LocatedNode, name: string, space: NameSpace): LocatedNode[] {
    const { node } = owner;
    if (node.type === 'Program') return this.#exported(owner, name, space);
    if (node.type === 'TSModuleDeclaration' && node.body)
      return this.#declaredIn(inside(owner, node.body), name, space);
    if (node.type !== 'TSEnumDeclaration') return [];
    const members = node.body.members.filter((member) => memberName(member) === name);
    return members.map((member) => inside(owner, member));
  }

  #imported({ node, path }: LocatedNode<ImportDeclaration>, name: string, space: NameSpace): LocatedNode[] {
    const specifier = node.specifiers.find(({ local }) => local.name === name);
    if (!specifier) return [];
    if (specifier.type === 'ImportNamespaceSpecifier') return this.#module(node.source.value, path);
    const imported = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
    return this.#from(node.source.value, path, imported, space);
  }

  #from(specifier: string, importer: string, name: string, space: NameSpace): LocatedNode[] {
    return this.#module(specifier, importer, name).flatMap((module) => this.#exported(module, name, space));
  }

  #exported(module: LocatedNode, name: string, space: NameSpace): LocatedNode[] {
    const key = `${space} ${name} ${module.path}`;
    if (!this.#askedExports.has(key)) {
      // A circle of re-exports ends at this empty answer.
      this.#askedExports.set(key, []);
      const statements = statementsOf(module.node).map((statement) => inside(module, statement));
      const own = statements.flatMap((statement) => this.#exportedBy(statement, module, name, space));
      const starred = ({ node, path }: LocatedNode): LocatedNode[] =>
        node.type === 'ExportAllDeclaration' && !node.exported
          ? this.#from(node.source.value, path, name, space)
          : [];
      this.#askedExports.set(key, own.length > 0 ? own : statements.flatMap(starred));
    }
    return this.#askedExports.get(key) ?? [];
  }

  #exportedBy(statement: LocatedNode, module: LocatedNode, name: string, space: NameSpace): LocatedNode[] {
    const { node, path } = statement;
    if (node.type === 'ExportAllDeclaration')
      return node.exported && nameOf(node.exported) === name ? this.#module(node.source.value, path) : [];
    if (node.type === 'ExportDefaultDeclaration')
      return name === 'default' ? this.find(inside(statement, node.declaration), space) : [];
    if (node.type !== 'ExportNamedDeclaration') return [];
    if (node.declaration)
      return namesOf(node.declaration).includes(name) ? this.#declaredIn(module, name, space) : [];
    const specifier = node.specifiers.find(({ exported }) => nameOf(exported) === name);
    if (!specifier) return [];
    const local = nameOf(specifier.local);
    return node.source
      ? this.#from(node.source.value, path, local, space)
      : this.#declaredIn(module, local, space);
  }

  /** The file that describes a module. For JavaScript, that is the `.d.ts` file beside it if there is one. */
  #module(specifier: string, importer: string, wanted?: string): LocatedNode[] {
    const { files, parsed } = this.#project;
    const code = files.resolve(specifier, importer);
    if (code === undefined || !hasScriptExtension(code)) return [];
    const types = code.replace(JAVASCRIPT_EXTENSION, '.d.$1ts');
    const path = files.readFile(types) === undefined ? code : types;
    if (JAVASCRIPT_EXTENSION.test(path) && path.includes(`${sep}node_modules${sep}`)) return [];
    const text = files.readFile(path) ?? '';
    // Most names in decorator metadata are classes, which need no closer look.
    if (text.includes(`export class ${wanted} `) || text.includes(`declare class ${wanted} `)) return [];
    return [{ node: parsed.get(path, text).program, path, ancestors: [] }];
  }
}

function partsOf(node: Node): [owner?: Node, key?: string] {
  if (node.type === 'TSQualifiedName') return [node.left, node.right.name];
  if (node.type !== 'MemberExpression') return [];
  const { object, property, computed } = node;
  if (!computed && property.type === 'Identifier') return [object, property.name];
  return property.type === 'Literal' ? [object, String(property.value)] : [];
}

function statementsOf(node: Node): Node[] {
  if (node.type === 'SwitchStatement') return node.cases.flatMap(({ consequent }) => consequent);
  return node.type !== 'ClassBody' &&
    node.type !== 'TSInterfaceBody' &&
    'body' in node &&
    Array.isArray(node.body)
    ? node.body
    : [];
}
