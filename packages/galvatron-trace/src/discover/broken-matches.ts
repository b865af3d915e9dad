import { messageOf } from '#libs/errors';
import { errorAt } from '../errors.js';
import { targetsOf, type Link, type Module, type Roots } from '../module.js';
import { dependenciesFirst } from '../order.js';
import type { TraceContext } from '../context.js';

/**
 * A pattern may match a file that was never meant, such as a test or a script for Node. So a match that cannot be
 * bundled is left out with a warning. A failure in a file that is really imported is thrown.
 */
export function dropBrokenMatches(
  { entries, included }: Roots,
  failures: Map<Module, unknown>,
  context: TraceContext,
): void {
  if (failures.size === 0) return;
  const isCertain = ({ matched }: Link): boolean => !matched;
  const firstBroken = (roots: Module[]): Module | undefined =>
    dependenciesFirst(roots, isCertain).find((module) => failures.has(module));
  const roots = [...targetsOf(included), ...entries];
  const certain = new Set(dependenciesFirst(roots, isCertain));
  for (const [module, failure] of failures) if (certain.has(module)) throw failure;

  for (const importer of dependenciesFirst(roots)) {
    const dropped = new Set<Module | undefined>();
    for (const { matched, target, value } of importer.links) {
      const broken = matched && target && !dropped.has(target) ? firstBroken([target]) : undefined;
      if (!broken) continue;
      dropped.add(target);
      const reason = `'${value}' matches a computed path here, but it is left out of the bundle: ${messageOf(failures.get(broken))}`;
      context.warn(errorAt(importer, undefined, { code: 'BROKEN_MATCH', reason }));
    }
    importer.links = importer.links.filter(({ target }) => !dropped.has(target));
  }
}
