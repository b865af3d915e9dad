/** The longest key that is the specifier, or its start up to a slash. */
export function longestPrefix(table: Map<string, unknown>, specifier: string): string | undefined {
  let longest: string | undefined;
  for (const key of table.keys()) {
    if (!specifier.startsWith(key) || key.length <= (longest?.length ?? 0)) continue;
    if (key === specifier || key.endsWith('/') || specifier[key.length] === '/') longest = key;
  }
  return longest;
}

/** What the `map` option puts in the place of a specifier. Undefined if no key matches. */
export function applyMap(map: Map<string, string | false>, specifier: string): string | false | undefined {
  const prefix = longestPrefix(map, specifier);
  if (prefix === undefined) return undefined;
  const target = map.get(prefix);
  if (!target) return false;
  const rest = specifier.slice(prefix.length);
  return rest && !rest.startsWith('/') && !target.endsWith('/') ? `${target}/${rest}` : target + rest;
}
