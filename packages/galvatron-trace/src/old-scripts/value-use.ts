import { isFunction, nodesAt, type Scanner } from '@galvatron/core/scan';
import type { Node } from 'oxc-parser';
import { ifParsed } from '../if-parsed.js';
import type { Link, Module } from '../module.js';

/** `= require(` is the usual way to use a value, and needs no tree. */
const ASSIGNED = /=\s*require\s*\(\s*$/;
const READS_ARGUMENTS = /\barguments\b/;

/** Whether an importer may use the value of what it links to, and not only run it. */
export function usesValue({ path, scan, shim }: Module, link: Link, scanner: Scanner): boolean {
  const { value, kind } = link;
  const need = shim?.needs?.find(({ specifier }) => specifier === value);
  if (need) return need.global !== undefined || shim?.init !== undefined;
  if (!scan || link.matched || (kind !== 'import' && kind !== 'require' && kind !== 'amd')) return true;
  if (kind === 'import') {
    return (scan.module?.imports ?? []).some(
      ({ specifier, bindings, reexports, star }) =>
        specifier === value && (star || bindings.length + reexports.length > 0),
    );
  }
  return scan.requests.some(({ specifier, kind: how, start }) => {
    if (specifier !== value || how !== kind) return false;
    if (ASSIGNED.test(scan.source.slice(Math.max(0, start - 24), start))) return true;
    return (
      ifParsed(scanner, { path, ...scan }, ({ program }) => isUsed(nodesAt(program, start), scan.source)) ??
      true
    );
  });
}

/** `nodes` lead to a specifier, in a call of `require` or in an AMD list. */
function isUsed(nodes: Node[], source: string): boolean {
  const [specifier, parent, ...above] = nodes.filter(({ type }) => type !== 'TemplateElement').reverse();
  if (parent?.type !== 'ArrayExpression')
    return above.find(({ type }) => type !== 'SequenceExpression')?.type !== 'ExpressionStatement';
  const [call] = above;
  if (call?.type !== 'CallExpression') return true;
  const factory = call.arguments[call.arguments.indexOf(parent) + 1];
  if (!factory) return false;
  if (!isFunction(factory) || READS_ARGUMENTS.test(source.slice(factory.start, factory.end))) return true;
  const index = parent.elements.findIndex((element) => element === specifier);
  return index < factory.params.length || factory.params.at(-1)?.type === 'RestElement';
}
