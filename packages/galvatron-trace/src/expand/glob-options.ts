import { isObject } from '#libs/options';

/** The second argument of `import.meta.glob`. */
export interface GlobOptions {
  eager: boolean;
  /** The one export that is wanted, or `*` for the whole module. */
  binding: string;
  /** Empty, or with its question mark. */
  query: string;
  base: string | undefined;
  /** Lets wildcards match hidden files and package folders. */
  exhaustive: boolean;
  caseSensitive: boolean;
}

const TYPES = new Map([
  ['eager', ['boolean']],
  ['import', ['string']],
  ['query', ['string', 'object']],
  ['as', ['string']],
  ['base', ['string']],
  ['exhaustive', ['boolean']],
  ['caseSensitive', ['boolean']],
]);

/** Gives the options, or says what is wrong with them. */
export function readGlobOptions(given: unknown = {}): GlobOptions | string {
  if (!isObject(given)) return 'The options of import.meta.glob must be an object.';
  for (const [name, value] of Object.entries(given)) {
    const types = TYPES.get(name);
    if (!types) return `import.meta.glob has no option '${name}'. It has ${[...TYPES.keys()].join(', ')}.`;
    if (value !== undefined && !types.includes(typeof value))
      return `The option '${name}' of import.meta.glob must be of the type ${types.join(' or ')}.`;
  }
  const query = queryText(given.query ?? given.as ?? '');
  const wantsDefault = given.as === 'raw' || given.as === 'url';
  return {
    eager: given.eager === true,
    binding: typeof given.import === 'string' ? given.import : wantsDefault ? 'default' : '*',
    query: query === '' || query.startsWith('?') ? query : `?${query}`,
    base: typeof given.base === 'string' ? given.base : undefined,
    exhaustive: given.exhaustive === true,
    caseSensitive: given.caseSensitive !== false,
  };
}

function queryText(query: unknown): string {
  if (!isObject(query)) return String(query);
  return String(
    new URLSearchParams(
      Object.entries(query).map(([name, value]): [string, string] => [name, String(value)]),
    ),
  );
}
