import { declaringScope, isVariable, walk, type Scan, type Scanner } from '@galvatron/core/scan';
import type { Node, Program } from 'oxc-parser';
import { ifParsed } from '../if-parsed.js';

const TESTS_HOST = /\btypeof[\s(]*(define|module|exports)\b/;
const HOST_VARIABLE = /^(?:define|module|exports)$/;

/** What a UMD file would do if it were given `define`, and neither `module` nor `exports`. */
export interface AmdBranch {
  /** Whether it tests for AMD before CommonJS. */
  isFirst: boolean;
  /** Whether no statement follows it. Such a one could not use what the factory makes, since that runs later. */
  isLast: boolean;
}

/** Undefined unless the file can run as one AMD module. CommonJS that only holds a UMD library cannot. */
export function amdBranchOf(path: string, scan: Scan, scanner: Scanner): AmdBranch | undefined {
  if (scan.format !== 'umd' || !scan.mentions.includes('define')) return undefined;
  return ifParsed(scanner, { path, ...scan }, ({ program }) => findBranch(program, scan.source));
}

function findBranch(program: Program, source: string): AmdBranch | undefined {
  const calls: Node[] = [];
  let firstTested: string | undefined;
  let needsCommonJs = false;
  const isGuard = (node: Node): boolean => {
    const test = node.type === 'LogicalExpression' ? node.left : 'test' in node ? node.test : undefined;
    return Boolean(test && TESTS_HOST.test(source.slice(test.start, test.end)));
  };

  walk(program, (node, ancestors) => {
    const parent = ancestors.at(-1);
    if (node.type !== 'Identifier' || !HOST_VARIABLE.test(node.name)) return;
    if (!parent || !isVariable(node, parent) || declaringScope(node.name, ancestors)) return;
    if (parent.type === 'UnaryExpression' && parent.operator === 'typeof') firstTested ??= node.name;
    else if (node.name !== 'define') needsCommonJs ||= !ancestors.some(isGuard);
    else if (parent.type === 'CallExpression' && parent.callee === node) calls.push(parent);
  });
  const [call] = calls;
  if (!call || calls.length > 1 || needsCommonJs) return undefined;
  const last = program.body.findLast(({ type }) => type !== 'EmptyStatement');
  return { isFirst: firstTested === 'define', isLast: last !== undefined && last.start <= call.start };
}
