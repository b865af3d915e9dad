import { dottedName, importMetaEnv } from '@galvatron/core/bundle';
import { declaringScope, nodesAt, type Scan } from '@galvatron/core/scan';
import type { Node } from 'oxc-parser';
import { copyData, isSameData } from '#libs/memory';
import { ifParsed } from '../if-parsed.js';
import type { Settings } from '../options/options.js';
import { deadSpans } from './plain-switches.js';
import type { TraceContext } from '../context.js';

const NODE_ENV = 'process.env.NODE_ENV';
const JSON_SCALAR = /^(?:true|false|null)$|^[-\d"]/;
const EQUALITY = /^[!=]==?$/;

/** A value that the build settles. It is in a box, since it may be `undefined`. */
type KnownValue = { value: unknown } | undefined;
type ValueLookup = (node: Node) => KnownValue;

/** A rebuild has the same scan for an unchanged file, and need not search its text again. */
const lastAnswers = new WeakMap<Scan, { settled: unknown; dead: Set<number> | undefined }>();

/** Where the specifiers start that sit on a branch which never runs, given `NODE_ENV`, `import.meta.env` and `define`. */
export function deadRequests(path: string, scan: Scan, context: TraceContext): Set<number> | undefined {
  if (scan.computed.length === 0 && scan.requests.every(({ kind }) => kind === 'import')) return undefined;
  const settled = [context.settings.env, context.settings.define];
  const last = lastAnswers.get(scan);
  if (last && isSameData(last.settled, settled)) return last.dead;
  const dead = findDead(path, scan, context);
  lastAnswers.set(scan, { settled: copyData(settled), dead });
  return dead;
}

function findDead(path: string, scan: Scan, { settings, scanner }: TraceContext): Set<number> | undefined {
  const constants = constantsIn(scan, settings);
  if (constants.size === 0) return undefined;
  const starts = [...scan.requests, ...scan.computed].flatMap(({ kind, start }) =>
    kind === 'import' ? [] : start,
  );

  const nodeEnv = constants.size === 1 && !scan.parsed ? constants.get(NODE_ENV)?.value : undefined;
  const spans = typeof nodeEnv === 'string' ? deadSpans(scan.source, nodeEnv, scanner) : undefined;
  if (spans) return new Set(starts.filter((at) => spans.some(({ start, end }) => start <= at && at < end)));
  return ifParsed(
    scanner,
    { path, ...scan },
    ({ program }) => new Set(starts.filter((start) => isDead(nodesAt(program, start), constants))),
  );
}

/** The settled names that the script may read. */
function constantsIn({ source, mentions, metas }: Scan, settings: Settings): Map<string, KnownValue> {
  const constants = new Map<string, KnownValue>();
  const add = (name: string, known: KnownValue): void => {
    if (name.split('.').every((part) => source.includes(part))) constants.set(name, known);
  };
  if (mentions.includes('process')) add(NODE_ENV, { value: settings.env.NODE_ENV });
  if (metas.length > 0) {
    const env = importMetaEnv(settings);
    for (const name of ['DEV', 'PROD', 'MODE']) add(`import.meta.env.${name}`, { value: env[name] });
  }
  for (const [name, code] of Object.entries(settings.define ?? {})) add(name, valueOfCode(code));
  return constants;
}

/** The code is JSON or a name, and only `undefined` is a name that we know. */
function valueOfCode(code: string): KnownValue {
  if (code === 'undefined') return { value: undefined };
  return JSON_SCALAR.test(code) ? { value: JSON.parse(code) } : undefined;
}

function isDead(nodes: Node[], constants: Map<string, KnownValue>): boolean {
  return nodes.some((node, index) =>
    skips(node, nodes[index + 1], (read) => {
      const name = dottedName(read) ?? '';
      const known = constants.get(name);
      const isOwn = known && declaringScope(name.replace(/\..*/, ''), nodes.slice(0, index + 1));
      return isOwn && name !== NODE_ENV ? undefined : known;
    }),
  );
}

function skips(node: Node, child: Node | undefined, lookup: ValueLookup): boolean {
  if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') {
    return child !== node.test && truthOf(node.test, lookup) === (child === node.alternate);
  }
  if (node.type !== 'LogicalExpression' || child !== node.right || node.operator === '??') return false;
  return truthOf(node.left, lookup) === (node.operator === '||');
}

/** Whether a test holds, if the settled names alone decide it. */
function truthOf(test: Node, lookup: ValueLookup): boolean | undefined {
  if (test.type === 'UnaryExpression' && test.operator === '!') {
    const truth = truthOf(test.argument, lookup);
    return truth === undefined ? undefined : !truth;
  }
  if (test.type === 'LogicalExpression' && test.operator !== '??') {
    const sides = [truthOf(test.left, lookup), truthOf(test.right, lookup)];
    const settling = test.operator === '||';
    return sides.includes(settling) ? settling : sides.includes(undefined) ? undefined : !settling;
  }
  if (test.type !== 'BinaryExpression') {
    const known = lookup(test);
    return known && Boolean(known.value);
  }
  const other = lookup(test.left) ? test.right : test.left;
  const known = lookup(test.left) ?? lookup(test.right);
  if (!known || other.type !== 'Literal' || !EQUALITY.test(test.operator)) return undefined;
  // `==` converts between types, so it is settled only within one.
  if (test.operator.length === 2 && typeof other.value !== typeof known.value) return undefined;
  return (other.value === known.value) === test.operator.startsWith('=');
}
