const PATH_START = /^(?:\.\.?(?:[/\\]|$)|\/(?!\/)|[a-z]:[/\\])/i;
const URL_START = /^(?:https?:|data:|blob:|\/\/)/i;

/** What a specifier stands for. */
export type Resolution =
  | { file: string }
  | { empty: true }
  | { external: string | true }
  /** Explained only when it is shown, since a good suggestion takes more reading. */
  | { explain: () => Failure; isRefused?: true };

export interface Failure {
  code: string;
  reason: string;
}

export interface Query {
  /** The folder that the search starts from. */
  folder: string;
  kind: 'import' | 'require' | 'amd';
  /** Whether the importer is TypeScript. */
  typescript: boolean;
  /** Where bare AMD ids are looked for first. */
  baseUrl: string;
  /** The file that asks. Without it no tsconfig applies. */
  importer?: string;
  /** Looks for `.d.ts` files, in place of code. */
  declarations?: true;
  /** Passes over a manifest's `module`, as `require` does. */
  skipsModule?: true;
  /** Set when the user has said where this leads, so that even an installed package may reach the project's files. */
  isUsersChoice?: boolean;
}

export function failure(code: string, reason: string): Resolution {
  return { explain: () => ({ code, reason }) };
}

/** Splits `@scope/name/sub/path` into the package and the rest, which is empty or starts with a slash. */
export function splitSpecifier(specifier: string): [name: string, subpath: string] {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  return [name, specifier.slice(name.length)];
}

export function isPath(specifier: string): boolean {
  return PATH_START.test(specifier);
}

/** Whether a specifier can leave the folder that its start stands for. */
export function climbs(specifier: string): boolean {
  return specifier.split(/[/\\]/).includes('..');
}

export function isUrl(specifier: string): boolean {
  return URL_START.test(specifier);
}
