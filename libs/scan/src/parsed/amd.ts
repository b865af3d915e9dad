// The shapes in which scripts call an AMD loader.
import { posix } from 'node:path';
import type { CallExpression, Node } from '@oxc-project/types';
import { isFunction, isNamed } from './scope.js';

const AMD_FUNCTION = /^(?:define|require(?:js)?)$/;

/** Whether a function is handed to `define` or `require`, which then supply its `require` parameter. */
export function isAmdFactory(scope: Node, ancestors: readonly Node[]): boolean {
  const call = ancestors[ancestors.indexOf(scope) - 1];
  return (
    isFunction(scope) &&
    scope.params.some((parameter) => isNamed(parameter, 'require')) &&
    call?.type === 'CallExpression' &&
    call.callee.type === 'Identifier' &&
    AMD_FUNCTION.test(call.callee.name)
  );
}

/** In `(function (d) { … })(define)`, the function and the name that it knows `define` by. */
export function defineParameterOf(call: CallExpression): { scope: Node; name: string } | undefined {
  const { callee } = call;
  const isDotCall = callee.type === 'MemberExpression' && isNamed(callee.property, 'call');
  const scope = isDotCall ? callee.object : callee;
  if (!isFunction(scope)) return undefined;
  const index = call.arguments.slice(isDotCall ? 1 : 0).findIndex((argument) => isNamed(argument, 'define'));
  const parameter = scope.params[index];
  return parameter?.type === 'Identifier' ? { scope, name: parameter.name } : undefined;
}

const PLAIN_FLOW = /^(?:Program|(?:Expression|Block)Statement|(?:Call|Member|Sequence|Unary)Expression)$/;

/** Whether the way down to a node has no branch, and no function but those that are called on the spot. */
export function alwaysRuns(ancestors: readonly Node[]): boolean {
  return ancestors.every((node, index) => {
    if (!isFunction(node)) return PLAIN_FLOW.test(node.type);
    const parent = ancestors[index - 1];
    if (parent?.type === 'CallExpression') return parent.callee === node;
    return parent?.type === 'MemberExpression' && isNamed(parent.property, 'call');
  });
}

/** A relative id starts from the name of the module that asks for it, and not from its file. */
export function absoluteId(specifier: string, within: string | undefined): string {
  return within && specifier.startsWith('.') ? posix.join(within, '..', specifier) : specifier;
}
