/** The options that decide what a specifier means, with their defaults. Paths are absolute. */
export interface ResolveSettings {
  cwd: string;
  map: Map<string, string | false>;
  /** Where a specifier that starts with a slash is looked for, if the disk has no such path. */
  roots?: string[];
  tsconfig: string | false | undefined;
  /** From the name of a packages folder to the names of its manifests. */
  lookups: Map<string, string[]>;
  extensions: string[];
  conditions: string[];
  platform: 'browser' | 'node';
  external: Map<string, string | true>;
}
