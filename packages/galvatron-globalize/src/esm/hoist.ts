import { declaredNames, isFunction, type Visitor } from '@galvatron/core/scan';
import type { Node, Program, VariableDeclaration } from 'oxc-parser';
import { insert, type Edit } from '@galvatron/core/bundle';

interface HoistSettings {
  handle: string;
  defaultName: string;
  async: boolean;
  /** Receives the variables that the factory must declare. */
  declared: Set<string>;
}

/**
 * A visitor that makes a module's functions callable before it has run, as a cycle may need. Function declarations
 * stay in the factory. The statements between them become steps for the runtime to call later, so what they
 * declare must be declared in the factory and only assigned in the step. Nothing moves, so lines keep their numbers.
 */
export function hoister(
  program: Program,
  { handle, defaultName, async, declared }: HoistSettings,
  edits: Edit[],
): { enter: Visitor; leave: Visitor } {
  const inStep = program.body.map((statement) => declarationOf(statement).type !== 'FunctionDeclaration');
  let index = 0;

  function enter(node: Node, ancestors: readonly Node[]): void {
    if (ancestors.length === 1 && inStep[index] && !inStep[index - 1]) {
      edits.push(insert(node.start, `${handle}.step(${async ? 'async ' : ''}function(){`));
    }
    if (isModuleVariable(node, ancestors)) {
      for (const name of declaredNames(node)) declared.add(name);
      const text = isLoopHead(node, ancestors.at(-1)) ? '' : 'void(';
      edits.push({ start: node.start, end: node.start + node.kind.length, text });
    } else if (node.type === 'ClassDeclaration' && isTopLevel(ancestors)) {
      const name = node.id?.name ?? defaultName;
      declared.add(name);
      edits.push(insert(node.start, ` ${name}=`));
    }
  }

  function leave(node: Node, ancestors: readonly Node[]): void {
    const parent = ancestors.at(-1);
    if (
      parent &&
      node.type === 'VariableDeclarator' &&
      isLastDeclarator(node, parent, ancestors.slice(0, -1))
    ) {
      edits.push(insert(node.end, node.end === parent.end ? ');' : ')'));
    } else if (node.type === 'ClassDeclaration' && isTopLevel(ancestors)) {
      edits.push(insert(node.end, ';'));
    }
    if (ancestors.length !== 1) return;
    if (inStep[index] && !inStep[index + 1])
      edits.push(insert(node.end, async ? `;${handle}.next()});` : '});'));
    index++;
  }

  return { enter, leave };
}

function declarationOf(statement: Node): Node {
  return 'declaration' in statement && statement.declaration ? statement.declaration : statement;
}

function isTopLevel(ancestors: readonly Node[]): boolean {
  return (
    ancestors.length === 1 || (ancestors.length === 2 && ancestors[1]?.type.startsWith('Export') === true)
  );
}

export function isModuleVariable(node: Node, ancestors: readonly Node[]): node is VariableDeclaration {
  if (node.type !== 'VariableDeclaration') return false;
  if (node.kind !== 'var') return isTopLevel(ancestors);
  return !ancestors.some((outer) => isFunction(outer) || outer.type === 'StaticBlock');
}

function isLastDeclarator(node: Node, parent: Node, ancestors: readonly Node[]): boolean {
  return (
    isModuleVariable(parent, ancestors) &&
    parent.declarations.at(-1) === node &&
    !isLoopHead(parent, ancestors.at(-1))
  );
}

export function isLoopHead(node: Node, parent: Node | undefined): boolean {
  return parent !== undefined && parent.type.startsWith('For') && 'body' in parent && parent.body !== node;
}
