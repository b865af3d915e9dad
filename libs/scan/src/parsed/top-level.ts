// What a plain script does at its top level, which a script tag would make global.
import type { AssignmentExpression, Node, Program } from '@oxc-project/types';
import { receiverOf } from './path-pattern.js';
import { isFunction } from './scope.js';
import { walk } from './walk.js';

/** Each `this.name = …` whose `this` is that of the file, also inside `(function () { … }).call(this)`. */
export function assignmentsToThis(program: Program): { name: string; node: AssignmentExpression }[] {
  const found: { name: string; node: AssignmentExpression }[] = [];
  walk(program, (node, ancestors) => {
    if (node.type === 'ClassBody') return false;
    if (isFunction(node) && node.type !== 'ArrowFunctionExpression')
      return isCalledOnThis(node, ancestors.at(-2));
    if (node.type !== 'AssignmentExpression' || node.operator !== '=') return true;
    const { left } = node;
    const isOnThis = left.type === 'MemberExpression' && left.object.type === 'ThisExpression';
    if (isOnThis && !left.computed) found.push({ name: left.property.name, node });
    return true;
  });
  return found;
}

function isCalledOnThis(node: Node, call: Node | undefined): boolean {
  if (call?.type !== 'CallExpression' || receiverOf(call, 'call') !== node) return false;
  return call.arguments[0]?.type === 'ThisExpression';
}
