import { resolve } from 'node:path';
import { hasScriptExtension } from '@galvatron/core/scan';
import type { AmdLoader } from '../module.js';
import { isPath, isUrl, type Query, type Resolution, type Resolver } from '#libs/resolve';

/** Resolves under a RequireJS configuration. Our own options come first, and the ordinary rules find what it cannot. */
export function resolveId(
  specifier: string,
  query: Query,
  { requireJs, amdId, entry }: { requireJs: AmdLoader; amdId?: string; entry: boolean },
  resolver: Resolver,
): Resolution {
  const ordinary = (name: string): Resolution => resolver.resolve(name, query);
  if (resolver.isInOptions(specifier, query)) return ordinary(specifier);
  const { id, isMapped } = requireJs.idOf(specifier, amdId);
  const places = requireJs.placesOf(id);
  const configured = (): Resolution | undefined => {
    const file = requireJs.fileOf(id);
    if (file === undefined) return undefined;
    // The user has chosen what `paths` names, and the scripts in `baseUrl`.
    const isChosen =
      !id.split(/[/\\]/).includes('..') && !isPath(id) && (places[0] !== id || hasScriptExtension(file));
    const path = resolve(requireJs.baseUrl, places.find((place) => !isUrl(place)) ?? id);
    return resolver.admit(specifier, path, file, {
      ...query,
      isUsersChoice: query.isUsersChoice || isChosen,
    });
  };
  // A relative id starts from the module's id. That says nothing about a module which only the ordinary rules found.
  const hasTrueId = (): boolean => (amdId === undefined ? entry : requireJs.fileOf(amdId) === query.importer);
  const isConfigFirst =
    query.kind === 'amd' && (isMapped || !isPath(specifier) || (specifier.startsWith('.') && hasTrueId()));
  const steps = isConfigFirst
    ? [configured, () => (isMapped ? ordinary(id) : undefined), () => ordinary(specifier)]
    : [() => ordinary(specifier), configured];
  let refusal: Resolution | undefined;
  for (const step of steps) {
    const found = step();
    if (found && !('explain' in found)) return found;
    if (found?.isRefused) refusal ??= found;
  }

  if (refusal) return refusal;
  if (places[0] === specifier || isPath(specifier)) return ordinary(specifier);
  const remedy = places.some(isUrl)
    ? 'A bundle fetches nothing, so install it, or list it in `external`.'
    : `There is no such file in ${requireJs.baseUrl}. If that is the wrong folder, set \`baseUrl\`.`;
  const reason = `Cannot find '${specifier}'. The RequireJS configuration sends it to ${places.join(' or ')}. ${remedy}`;
  return { explain: () => ({ code: 'MODULE_NOT_FOUND', reason }) };
}
