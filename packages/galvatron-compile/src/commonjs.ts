import { declaringScope, walk } from '@galvatron/core/scan';
import type MagicString from 'magic-string';
import type { ImportDeclaration, Node, Program } from 'oxc-parser';
import { editOutput } from './edit-output.js';
import type { CompileJob, CodeAndMap } from './job.js';
import { isVariable, nameOf, parse } from './syntax-tree.js';

const ASSIGNS_EXPORTS = /\bmodule\.exports\b|^exports\.[\w$]+ = /m;
const IMPORT_OR_EMPTY_EXPORT = /^(?:import\b|export \{\};)/m;
const IMPORT_OR_EXPORT_NODE = /^(?:Import|Export)\w*Declaration$/;
const COMMON_JS_OBJECT = /^(?:module|exports)$/;

/**
 * oxc turns `export =` into `module.exports =`, but leaves the imports beside it, or adds `export {}` where it drops
 * the last. Either would make the file an ES module, which has no `module`. So, as tsc does, imports become `require`.
 */
export function toCommonJs({ path, source }: CompileJob, output: CodeAndMap): CodeAndMap {
  if (!ASSIGNS_EXPORTS.test(output.code) || !IMPORT_OR_EMPTY_EXPORT.test(output.code)) return output;
  const { program } = parse(path, output.code, 'js');
  const statements = program.body.filter(({ type }) => IMPORT_OR_EXPORT_NODE.test(type));
  const imports = statements.filter((node) => node.type === 'ImportDeclaration');
  const markers = statements.filter(isEmptyExport);
  const hasExports = imports.length + markers.length < statements.length;
  if (hasExports || !program.body.some((node) => assignsExports(node, program))) return output;

  return editOutput(output, (text) => {
    const uses = new Map<string, string>();
    imports.forEach((node, index) => {
      let name = `_import${index}`;
      while (source.includes(name)) name += '_';
      text.update(node.start, node.end, requireFor(node, name, uses));
    });
    markers.forEach(({ start, end }) => text.remove(start, end));
    replaceUses(program, uses, text);
    text.prependLeft(startOfCode(program), '"use strict";');
  });
}

function startOfCode({ hashbang }: Program): number {
  return hashbang ? hashbang.end + 1 : 0;
}

function isEmptyExport(node: Node): boolean {
  return (
    node.type === 'ExportNamedDeclaration' && !node.declaration && !node.source && !node.specifiers.length
  );
}

/** Only a plain statement counts. One that first tests for `module` is written to work without it. */
function assignsExports(node: Node, program: Program): boolean {
  if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression') return false;
  let root: Node = node.expression.left;
  while (root.type === 'MemberExpression') root = root.object;
  return (
    root.type === 'Identifier' && COMMON_JS_OBJECT.test(root.name) && !declaringScope(root.name, [program])
  );
}

/** Notes in `uses` how to read each imported name. Reading it late keeps it live, which a cycle needs. */
function requireFor(
  { source, specifiers }: ImportDeclaration,
  name: string,
  uses: Map<string, string>,
): string {
  for (const specifier of specifiers) {
    const isNamespace = specifier.type === 'ImportNamespaceSpecifier';
    const imported = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
    const member =
      imported === 'default'
        ? `(${name} && ${name}.__esModule ? ${name} : { default: ${name} }).default`
        : `${name}[${JSON.stringify(imported)}]`;
    uses.set(specifier.local.name, isNamespace ? name : member);
  }
  return `const ${name} = require(${source.raw});`;
}

function replaceUses(program: Program, uses: Map<string, string>, text: MagicString): void {
  walk(program, (node, ancestors) => {
    if (node.type === 'ImportDeclaration') return false;
    const parent = ancestors.at(-1);
    const use = node.type === 'Identifier' ? uses.get(node.name) : undefined;
    if (node.type !== 'Identifier' || !use || !isVariable(node, parent)) return true;
    if (declaringScope(node.name, ancestors) !== program) return true;
    const key = parent?.type === 'Property' && parent.shorthand ? `${node.name}: ` : '';
    // The comma keeps the module from becoming `this` in a call. oxc ends every statement with a semicolon.
    text.update(node.start, node.end, `${key}(0, ${use})`);
    return true;
  });
}
