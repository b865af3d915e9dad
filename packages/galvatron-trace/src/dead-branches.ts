import { nodesAt, type Request, type Scan, type Scanner } from '@galvatron/core/scan';
import type { Node } from 'oxc-parser';

const NODE_ENV = String.raw`process\.env\.NODE_ENV`;
const VALUE = String.raw`['"]([\w-]*)['"]`;
const COMPARISON = String.raw`(?:${NODE_ENV}\s*([!=])==?\s*${VALUE}|${VALUE}\s*([!=])==?\s*${NODE_ENV})`;
const BLOCK = String.raw`\s*\{[^{}]*\}`;
/** The shapes that React and its like use, which are worth knowing without loading the parser. */
const PLAIN_SWITCH = new RegExp(
  String.raw`\bif\s*\(\s*${COMPARISON}\s*\)(${BLOCK})(?:\s*else(${BLOCK})|(?!\s*(?:else|\/)))|^${COMPARISON}\s*&&`,
  'gm',
);

/** The requests that sit on the side of a `NODE_ENV` switch that never runs. */
export function deadRequests(
  path: string,
  scan: Scan,
  nodeEnv: string,
  scanner: Scanner,
): Set<Request> | undefined {
  if (!scan.mentions.includes('process') || !scan.source.includes('NODE_ENV')) return undefined;
  const calls = scan.requests.filter(({ kind }) => kind !== 'import');
  if (calls.length === 0) return undefined;

  const spans = scan.parsed ? undefined : deadSpansByPattern(scan.source, nodeEnv, scanner);
  if (spans)
    return new Set(calls.filter(({ start }) => spans.some(([from, to]) => from <= start && start < to)));
  return scanner.withTree(
    { path, ...scan },
    ({ program }) =>
      new Set(
        calls.filter(({ start }) =>
          nodesAt(program, start).some((node, index, nodes) => skips(node, nodes[index + 1], nodeEnv)),
        ),
      ),
  );
}

/** Gives up unless every mention of `NODE_ENV` is in a plain switch. */
function deadSpansByPattern(
  source: string,
  nodeEnv: string,
  scanner: Scanner,
): [number, number][] | undefined {
  const matches = [...source.matchAll(PLAIN_SWITCH)];
  if (matches.length !== source.split('NODE_ENV').length - 1) return undefined;

  const spans: [number, number][] = [];
  for (const { 0: text, 5: consequent, 6: alternate = '', index, ...groups } of matches) {
    const [operator, value] = consequent
      ? [groups[1] ?? groups[4], groups[2] ?? groups[3]]
      : [groups[7] ?? groups[10], groups[8] ?? groups[9]];
    const holds = (value === nodeEnv) === (operator === '=');
    if (!consequent) {
      // Only the parser knows how far the right side of `&&` reaches.
      if (!holds) return undefined;
      continue;
    }
    const end = index + text.length;
    const start = index + text.indexOf('{');
    if (scanner.offsetsInCode(source, [index]).size === 0) continue;
    spans.push(holds ? [end - alternate.length, end] : [start, start + consequent.length - 1]);
  }
  return spans;
}

function skips(node: Node, child: Node | undefined, nodeEnv: string): boolean {
  if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') {
    return child !== node.test && truthOf(node.test, nodeEnv) === (child === node.alternate);
  }
  if (node.type !== 'LogicalExpression' || child !== node.right || node.operator === '??') return false;
  return truthOf(node.left, nodeEnv) === (node.operator === '||');
}

/** Whether a test holds, if `NODE_ENV` alone settles it. */
function truthOf(test: Node, nodeEnv: string): boolean | undefined {
  if (test.type === 'UnaryExpression' && test.operator === '!') {
    const truth = truthOf(test.argument, nodeEnv);
    return truth === undefined ? undefined : !truth;
  }
  if (test.type === 'LogicalExpression' && test.operator !== '??') {
    const sides = [truthOf(test.left, nodeEnv), truthOf(test.right, nodeEnv)];
    const settling = test.operator === '||';
    return sides.includes(settling) ? settling : sides.includes(undefined) ? undefined : !settling;
  }
  if (test.type !== 'BinaryExpression' || !/^[!=]==?$/.test(test.operator)) return undefined;
  const other = isNodeEnv(test.left) ? test.right : isNodeEnv(test.right) ? test.left : undefined;
  if (other?.type !== 'Literal' || typeof other.value !== 'string') return undefined;
  return (other.value === nodeEnv) === test.operator.startsWith('=');
}

function isNodeEnv(node: Node): boolean {
  return pathOf(node) === 'process.env.NODE_ENV';
}

function pathOf(node: Node): string {
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression') return '';
  const { object, property, computed } = node;
  const key = computed ? (property.type === 'Literal' ? property.value : '') : pathOf(property);
  return `${pathOf(object)}.${String(key)}`;
}
