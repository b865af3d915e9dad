import type { AmdLoader } from '../module.js';
import { isPath, isUrl, type Query, type Resolution, type Resolver } from '#libs/resolve';

/** Resolves under a RequireJS configuration. Our own options come first, and the ordinary rules find what it cannot. */
export function resolveId(
  specifier: string,
  query: Query,
  { requireJs, amdId }: { requireJs: AmdLoader; amdId?: string },
  resolver: Resolver,
): Resolution {
  const ordinary = (name: string): Resolution => resolver.resolve(name, query);
  if (resolver.isInOptions(specifier, query)) return ordinary(specifier);
  const { id, isMapped } = requireJs.idOf(specifier, amdId);
  const configured = (): Resolution | undefined => {
    const file = requireJs.fileOf(id);
    return file === undefined ? undefined : { file };
  };
  const isConfigFirst = query.kind === 'amd' && (isMapped || !isPath(specifier));
  const steps = isConfigFirst
    ? [configured, () => (isMapped ? ordinary(id) : undefined), () => ordinary(specifier)]
    : [() => ordinary(specifier), configured];
  for (const step of steps) {
    const found = step();
    if (found && !('explain' in found)) return found;
  }

  const places = requireJs.placesOf(id);
  if (places[0] === specifier || isPath(specifier)) return ordinary(specifier);
  const remedy = places.some(isUrl)
    ? 'A bundle fetches nothing, so install it, or list it in `external`.'
    : `There is no such file in ${requireJs.baseUrl}. If that is the wrong folder, set \`baseUrl\`.`;
  const reason = `Cannot find '${specifier}'. The RequireJS configuration sends it to ${places.join(' or ')}. ${remedy}`;
  return { explain: () => ({ code: 'MODULE_NOT_FOUND', reason }) };
}
