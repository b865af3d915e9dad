import type { Node, Program } from '@oxc-project/types';
import { constantOf } from './calls.js';
import { declaringScope, isFunction, isNamed } from './scope.js';
import { nodesAt } from './walk.js';

/** A specifier that is partly worked out at run time. */
export interface PathPattern {
  /** The text that is written out. Something unknown stands between each two parts. */
  parts: string[];
  /** For `import()`: where the keyword starts. */
  keyword?: number;
}

/** No path holds this character, so it can stand for the unknown. */
const UNKNOWN = '\0';
/** A relative path, or a name and a slash, as in `@/` or `dayjs/`. A URL and a path from the root are for the host. */
const KNOWN_START = /^[^/:]+\//;
/** In a URL, even `icon-` starts a path from the script's folder. */
const RELATIVE_URL = /^[^/:]+(?:\/|$)/;
/** The comments by which people tell a bundler to leave a call alone, and the import type that changes its value. */
const LEFT_ALONE = /webpackIgnore:\s*true|@vite-ignore|type['"]?\s*:\s*['"]text/;

/** The pattern of the computed specifier that starts at `start`, if it starts in a known folder, alias or package. */
export function pathPatternAt(program: Program, source: string, start: number): PathPattern | undefined {
  const nodes = nodesAt(program, start);
  const callAt = nodes.findLastIndex((node) => node.start < start);
  const [call, argument] = nodes.slice(callAt);
  if (!call || !argument || LEFT_ALONE.test(source.slice(call.start, call.end))) return undefined;
  const text = textOf(beforeTranspiling(argument, nodes.slice(0, callAt)) ?? argument);
  const parts = text.split(new RegExp(`${UNKNOWN}+`));
  const isUrl = call.type === 'NewExpression' && isNamed(call.callee, 'URL');
  if (!(isUrl ? RELATIVE_URL : KNOWN_START).test(parts[0] ?? '')) return undefined;
  return call.type === 'ImportExpression' ? { parts, keyword: call.start } : { parts };
}

export function matcherFor({ parts }: PathPattern): RegExp {
  return new RegExp(`^${parts.map((part) => part.replace(/[^\w/]/g, '\\$&')).join('.*')}$`);
}

function textOf(node: Node): string {
  if (node.type === 'TemplateLiteral') {
    const values = node.expressions.map(textOf);
    return node.quasis.map(({ value }, index) => `${value.cooked}${values[index] ?? ''}`).join('');
  }
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return textOf(node.left) + textOf(node.right);
  const joined = receiverOf(node, 'concat');
  if (joined && node.type === 'CallExpression') return [joined, ...node.arguments].map(textOf).join('');
  return constantOf(node) ?? UNKNOWN;
}

/**
 * Babel and tsc turn `import(x)` into `Promise.resolve(x).then((s) => require(s))`, or into
 * `((specifier) => new Promise(…).then((s) => require(s)))(x)`. This finds the `x`.
 */
function beforeTranspiling(argument: Node, ancestors: Node[]): Node | undefined {
  const callback = argument.type === 'Identifier' && declaringScope(argument.name, ancestors);
  if (!callback || !isFunction(callback)) return undefined;
  const above = ancestors.slice(0, ancestors.indexOf(callback));
  const promise = receiverOf(above.at(-1), 'then');
  if (promise?.type === 'CallExpression' && isNamed(receiverOf(promise, 'resolve'), 'Promise'))
    return promise.arguments[0];
  const wrapperAt = above.findLastIndex(isFunction);
  const call = above[wrapperAt - 1];
  const isCalledAtOnce = call?.type === 'CallExpression' && call.callee === above[wrapperAt];
  return promise?.type === 'NewExpression' && isCalledAtOnce ? call.arguments[0] : undefined;
}

/** The `a` of `a.method(…)`. */
export function receiverOf(node: Node | undefined, method: string): Node | undefined {
  if (node?.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  return isNamed(node.callee.property, method) ? node.callee.object : undefined;
}
