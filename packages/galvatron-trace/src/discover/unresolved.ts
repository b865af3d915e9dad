import { isFunction, nodesAt, type Request, type Scanner } from '@galvatron/core/scan';
import { errorAt } from '../errors.js';
import type { Link, Module } from '../module.js';
import type { Failure } from '#libs/resolve';

const MAY_HAVE_TRY = /\btry\b/;

/** A request from a scan, or from a matcher, which knows no place. */
export type ModuleRequest = Omit<Request, 'start'> & { start?: number };

export interface Unresolved {
  importer: Module;
  link: Link;
  request: ModuleRequest;
  explain: () => Failure;
}

/** An AMD id may turn out to be defined by name in another file, so failures wait until all files are known. */
export function settleUnresolved(
  unresolved: Unresolved[],
  modules: Iterable<Module>,
  scanner: Scanner,
  fail: (importer: Module, error: Error) => void,
): void {
  if (unresolved.length === 0) return;
  const definers = new Map<string, Module>();
  for (const module of modules) for (const name of module.scan?.amdNames ?? []) definers.set(name, module);

  for (const { importer, link, request, explain } of unresolved) {
    const definer = link.kind === 'amd' ? definers.get(link.value) : undefined;
    if (definer) Object.assign(link, { target: definer, named: true });
    else if (!isInsideTry(importer, request, scanner))
      fail(importer, errorAt(importer, request.start, explain()));
  }
}

export function isInsideTry(
  { path, scan }: Module,
  { kind, start }: ModuleRequest,
  scanner: Scanner,
): boolean {
  if (!scan || start === undefined || kind === 'import' || !MAY_HAVE_TRY.test(scan.source)) return false;
  const nodes = scanner.withTree({ path, ...scan }, ({ program }) => nodesAt(program, start));
  // A function that is only written inside the `try` may be called outside it.
  const inFunction = nodes.slice(Math.max(0, nodes.findLastIndex(isFunction)));
  return inFunction.some(
    (node, index) => node.type === 'TryStatement' && node.block === inFunction[index + 1],
  );
}
