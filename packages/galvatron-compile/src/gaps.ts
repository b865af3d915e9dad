import { declaringScope, walk } from '@galvatron/core/scan';
import type { Node, Program, TSModuleDeclaration } from 'oxc-parser';
import { declarationIn, makesCode, namesOf } from './declarations.js';
import { mayHaveAccessor, mayHaveDecorator } from './text-checks.js';
import type { CompileJob } from './job.js';
import { isVariable, parse } from './syntax-tree.js';

/** Syntax that oxc passes through, or compiles otherwise than tsc. */
export interface OxcGap {
  offset: number;
  /** What the user wrote, to start a sentence with. */
  what: string;
  /** Whether oxc's result is sure not to run. Otherwise it only may be wrong. */
  isFatal: boolean;
}

const NAMESPACE = /\b(?:namespace|module)\s+[\w$.]+\s*\{/;

/** `code` is what oxc made of the job. */
export function findGap({ path, input, options }: CompileJob, code: string): OxcGap | undefined {
  const hasDecorator = !options.decorator?.legacy && (mayHaveDecorator(code) || mayHaveAccessor(code));
  if (!hasDecorator && !NAMESPACE.test(input)) return undefined;
  const { program } = parse(path, input, options.lang);
  return (hasDecorator ? decoratorIn(program) : undefined) ?? namespaceGapIn(program);
}

export function decoratorIn(program: Program): OxcGap | undefined {
  let gap: OxcGap | undefined;
  walk(program, (node) => {
    if (node.type === 'Decorator') gap = { offset: node.start, what: 'A standard decorator', isFatal: true };
    return gap === undefined;
  });
  walk(program, (node) => {
    if (node.type === 'AccessorProperty')
      gap ??= { offset: node.start, what: 'An `accessor` field', isFatal: true };
    return gap === undefined;
  });
  return gap;
}

/** tsc makes each export of a namespace a property. oxc keeps a variable, which only its own block sees. */
function namespaceGapIn(program: Program): OxcGap | undefined {
  const blocks = new Map<string, TSModuleDeclaration[]>();
  let gap: OxcGap | undefined;
  walk(program, (node, ancestors) => {
    if (node.type !== 'TSModuleDeclaration') return true;
    if (node.global || !makesCode(node)) return false;
    const root = namesOf(ancestors.find(({ type }) => type === 'TSModuleDeclaration') ?? node).join();
    blocks.set(root, [...(blocks.get(root) ?? []), node]);
    const variable = exportsOf(node).find(
      (item) => item.type === 'VariableDeclaration' && item.kind !== 'const',
    );
    if (variable)
      gap ??= { offset: variable.start, what: 'A namespace that exports a variable', isFatal: false };
    return true;
  });
  return gap ?? [...blocks.values()].map(sharedNameIn).find(Boolean);
}

/** A name that one block of a namespace uses, and only another declares. */
function sharedNameIn(blocks: TSModuleDeclaration[]): OxcGap | undefined {
  const outermost = blocks.filter(
    (inner) => !blocks.some(({ start, end }) => start < inner.start && inner.end <= end),
  );
  if (outermost.length < 2) return undefined;
  const exported = new Set(
    blocks.flatMap((block) => [...exportsOf(block).flatMap(namesOf), ...innerNames(block)]),
  );
  let gap: OxcGap | undefined;
  for (const block of outermost) {
    const inner = blocks.filter(({ start, end }) => block.start <= start && end <= block.end);
    const own = new Set(
      inner.flatMap((part) => [
        ...statementsOf(part).map(declarationIn).flatMap(namesOf),
        ...innerNames(part),
      ]),
    );
    walk(block, (node, ancestors) => {
      if (node.type === 'TSTypeAnnotation') return false;
      const isShared = node.type === 'Identifier' && exported.has(node.name) && !own.has(node.name);
      if (isShared && isVariable(node, ancestors.at(-1)) && !declaringScope(node.name, ancestors)) {
        gap ??= {
          offset: node.start,
          what: 'A name from another block of the same namespace',
          isFatal: false,
        };
      }
      return true;
    });
  }
  return gap;
}

function statementsOf({ body }: TSModuleDeclaration): Node[] {
  return body?.body ?? [];
}

function exportsOf(block: TSModuleDeclaration): Node[] {
  const exports = statementsOf(block).filter(({ type }) => type === 'ExportNamedDeclaration');
  return exports.map(declarationIn).filter(makesCode);
}

/** `namespace A.B.C` exports `B` and `C`. */
function innerNames({ id }: TSModuleDeclaration): string[] {
  const names: string[] = [];
  for (let name: Node = id; name.type === 'TSQualifiedName'; name = name.left) names.push(name.right.name);
  return names;
}
