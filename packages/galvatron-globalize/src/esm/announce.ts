import { declaringScope, patternNames, type Visitor } from '@galvatron/core/scan';
import type { Node } from 'oxc-parser';
import { insert, type Edit } from '@galvatron/core/bundle';
import { isLoopHead, isModuleVariable } from './hoist.js';

const STATEMENT_NODE = /(?:Statement|Declaration|PropertyDefinition)$/;

export interface AnnounceSettings {
  handle: string;
  /** The number of each exported variable. */
  variables: Map<string, number>;
  /** The variable made for a default export that has none. */
  defaultName: string;
  /** Whether the first value of each variable is announced too, as soon as it is set. */
  early: boolean;
  /** Whether top-level declarations have been turned into assignments. */
  hoisted: boolean;
}

/** A visitor that adds a call to the runtime wherever an exported variable gets a value. */
export function announcer(
  { handle, variables, defaultName, early, hoisted }: AnnounceSettings,
  edits: Edit[],
): { enter: Visitor; leave: Visitor } {
  const exportedIn = (names: string[], ancestors: readonly Node[]): string[] =>
    names.filter((name) => variables.has(name) && declaringScope(name, ancestors)?.type === 'Program');
  const opening = (names: string[]): string => ` ${`${handle}.set(`.repeat(names.length)}`;
  const closing = (names: string[]): string =>
    names.map((name) => `,${variables.get(name)},${name})`).join('');
  const calls = (names: string[]): string => `${opening(names)}0${closing(names)}`;
  let spares = 0;
  let closedAt = -1;

  function enter(node: Node, ancestors: readonly Node[]): void {
    const assigned = exportedIn(assignedBy(node), ancestors);
    if (assigned.length > 0) edits.push(insert(node.start, opening(assigned)));
    const looped = exportedIn(loopVariables(node, ancestors.at(-1)), ancestors);
    if (looped.length > 0) edits.push(insert(node.start, `{${calls(looped)};`));
  }

  function leave(node: Node, ancestors: readonly Node[]): void {
    const assigned = exportedIn(assignedBy(node), ancestors);
    if (assigned.length > 0) close(node, closing(assigned));
    if (early) announceDeclaration(node, ancestors);
    // A statement that relied on a line break for its end could now run on into the next.
    if (closedAt === node.end && isStatement(node, ancestors.at(-1))) {
      edits.push(insert(node.end, ';'));
      closedAt = -1;
    }
    if (exportedIn(loopVariables(node, ancestors.at(-1)), ancestors).length > 0)
      edits.push(insert(node.end, '}'));
  }

  function announceDeclaration(node: Node, ancestors: readonly Node[]): void {
    if (node.type === 'VariableDeclarator' && node.init) {
      const names = exportedIn(patternNames(node.id), ancestors);
      if (names.length > 0) close(node, `,${hoisted ? '' : `${handle}_${spares++}=`}${calls(names)}`);
      // Hoisting ends the statement itself.
      const declaration = ancestors.at(-1);
      if (hoisted && declaration && isModuleVariable(declaration, ancestors.slice(0, -1))) closedAt = -1;
    } else if (node.type === 'ClassDeclaration') {
      const names = node.id ? exportedIn([node.id.name], ancestors) : [defaultName];
      if (names.length > 0) edits.push(insert(node.end, `;${calls(names)};`));
    } else if (node.type === 'ExportDefaultDeclaration' && !node.declaration.type.endsWith('Declaration')) {
      edits.push(insert(node.end, `;${calls([defaultName])};`));
    }
  }

  function close(node: Node, text: string): void {
    edits.push(insert(node.end, text));
    closedAt = node.end;
  }

  return { enter, leave };
}

function assignedBy(node: Node): string[] {
  if (node.type === 'AssignmentExpression') return patternNames(node.left);
  return node.type === 'UpdateExpression' ? patternNames(node.argument) : [];
}

/** If the node is the body of `for … in` or `for … of`, the variables that the loop sets. */
function loopVariables(node: Node, parent: Node | undefined): string[] {
  if ((parent?.type !== 'ForInStatement' && parent?.type !== 'ForOfStatement') || parent.body !== node)
    return [];
  const { left } = parent;
  return patternNames(left.type === 'VariableDeclaration' ? left.declarations[0]?.id : left);
}

function isStatement(node: Node, parent: Node | undefined): boolean {
  return STATEMENT_NODE.test(node.type) && !isLoopHead(node, parent);
}
