import { dottedName, importMetaEnv } from '@galvatron/core/bundle';
import { walk, type Scan } from '@galvatron/core/scan';
import type { Node } from 'oxc-parser';
import type { TraceContext } from '../context.js';
import { errorAt } from '../errors.js';
import { ifParsed } from '../if-parsed.js';
import { isInPackage, type Module } from '../module.js';

const ENV = 'import.meta.env';
/** What follows `import.meta` in a read of `env`, with the variable's name if that is plainly written. */
const AFTER_META = /\s*\??\.\s*env\b(?:\s*\??\.\s*([\w$]+))?/y;
const EQUALITY = /^[!=]==?$/;
/** These pass on the value that they wrap. */
const WRAPPER = /^(?:ChainExpression|TS(?:As|Satisfies|NonNull)Expression)$/;

interface VariableRead {
  name: string;
  start: number;
  /** The local variable that takes the value. */
  local: string | undefined;
}

/** Warns where the user's own code reads a name of `import.meta.env` that nothing sets, and never tests it. */
export function warnOfUnsetVariables(module: Module, scan: Scan, context: TraceContext): void {
  const { settings, scanner, warn } = context;
  const { define = {} } = settings;
  if (isInPackage(module) || ENV in define) return;
  const env = importMetaEnv(settings);
  const isSet = (name: string): boolean => name in env || `${ENV}.${name}` in define;
  const mayReadUnset = scan.metas.some(({ end }) => {
    AFTER_META.lastIndex = end;
    const match = AFTER_META.exec(scan.source);
    return match !== null && !isSet(match[1] ?? '');
  });
  if (!mayReadUnset) return;

  const reads = ifParsed(scanner, { path: module.path, ...scan }, ({ program }) => untestedReads(program));
  for (const { name, start } of reads ?? []) {
    if (isSet(name)) continue;
    const reason = `Nothing sets ${ENV}.${name}, so it is undefined. Set it with the \`env\` option, or give it a fallback with ??.`;
    warn(errorAt(module, start, { code: 'UNSET_VARIABLE', reason }));
  }
}

/** The first read of each name. One test anywhere in the file shows that its author expects the name to be missing. */
function untestedReads(program: Node): VariableRead[] {
  const reads: VariableRead[] = [];
  const tested = new Set<string | undefined>();
  walk(program, (node, ancestors) => {
    if (node.type === 'VariableDeclarator' && node.init && dottedName(node.init) === ENV)
      reads.push(...destructured(node.id));
    const name =
      node.type === 'Identifier' || node.type === 'MemberExpression' ? dottedName(node) : undefined;
    if (name === undefined) return;
    const depth = ancestors.findLastIndex(({ type }) => !WRAPPER.test(type));
    const parent = ancestors[depth] ?? program;
    if (allowsUndefined(parent, ancestors[depth + 1] ?? node, ancestors[depth - 1])) tested.add(name);
    if (node.type !== 'MemberExpression' || dottedName(node.object) !== ENV) return;
    const local = parent.type === 'VariableDeclarator' ? dottedName(parent.id) : undefined;
    reads.push({ name: name.slice(ENV.length + 1), start: node.start, local });
  });
  return reads.filter(
    ({ name, local }, index) =>
      !tested.has(`${ENV}.${name}`) &&
      !tested.has(local) &&
      reads.findIndex((other) => other.name === name) === index,
  );
}

/** The names in `{ A, B: b, C = 1 }` that have no default. */
function destructured(pattern: Node): VariableRead[] {
  if (pattern.type !== 'ObjectPattern') return [];
  return pattern.properties.flatMap((property) => {
    if (property.type !== 'Property' || property.computed || property.value.type === 'AssignmentPattern')
      return [];
    const name = dottedName(property.key);
    return name === undefined ? [] : { name, start: property.start, local: dottedName(property.value) };
  });
}

function allowsUndefined(parent: Node, value: Node, outer: Node | undefined): boolean {
  switch (parent.type) {
    case 'LogicalExpression':
      return parent.left === value || (outer !== undefined && allowsUndefined(outer, parent, undefined));
    case 'IfStatement':
    case 'ConditionalExpression':
      return parent.test === value;
    case 'SwitchStatement':
      return true;
    case 'UnaryExpression':
      return parent.operator === '!' || parent.operator === 'typeof';
    case 'BinaryExpression':
      return EQUALITY.test(parent.operator);
    case 'MemberExpression':
      return parent.optional && parent.object === value;
    case 'AssignmentExpression':
      return parent.left === value;
    case 'CallExpression':
      // As in `Number(import.meta.env.PORT) || 80`.
      return (
        dottedName(parent.callee) === 'Boolean' ||
        (outer?.type === 'LogicalExpression' && outer.left === parent)
      );
    default:
      return false;
  }
}
