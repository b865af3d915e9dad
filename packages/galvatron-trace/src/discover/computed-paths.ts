import { pathPatternAt, type Scan } from '@galvatron/core/scan';
import { errorAt } from '../errors.js';
import type { Link, Module } from '../module.js';
import type { Failure } from '#libs/resolve';
import type { TraceContext } from '../context.js';
import { isAnything, specifiersMatching } from './pattern-matches.js';
import type { Targets } from './targets.js';

/** A link for each way to spell each file that a computed specifier can name. One with no match is a warning. */
export function computedLinks(
  importer: Module,
  computed: Scan['computed'],
  targets: Targets,
  context: TraceContext,
): Link[] {
  const { scan, path } = importer;
  if (!scan) return [];
  return computed.flatMap(({ kind, start, indirect }) => {
    const found = indirect
      ? undefined
      : context.scanner.withTree({ path, ...scan }, ({ program }) =>
          pathPatternAt(program, scan.source, start),
        );
    const pattern = found && !isAnything(found.parts) ? found : undefined;
    const links: Link[] = [];
    let refusal: Failure | undefined;
    for (const value of pattern ? specifiersMatching(pattern.parts, importer, context) : []) {
      const link: Link = { value, kind, matched: true };
      if (targets.connect(link, importer)) refusal ??= targets.refusalOf(link, importer);
      else if (link.target !== importer && !link.target?.entry) links.push(link);
    }
    if (refusal) context.warn(errorAt(importer, start, refusal));
    if (refusal || links.length > 0) return links;

    const call = kind === 'dynamic' ? 'import()' : kind === 'amd' ? 'dependency' : 'require';
    const reason = indirect
      ? 'This call of require is indirect, so it is not followed. Call require itself to get the module into the bundle.'
      : pattern
        ? `This ${call} is computed, and no file matches '${pattern.parts.join('*')}'.`
        : `This ${call} is computed, so it cannot be followed. Use a plain string, or a path that names a folder or an extension, such as \`./pages/\${name}.js\`.`;
    context.warn(errorAt(importer, start, { code: 'COMPUTED_SPECIFIER', reason }));
    return [];
  });
}
