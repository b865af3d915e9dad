/** The options that decide what a specifier means, with their defaults. Paths are absolute. */
export interface ResolveSettings {
  cwd: string;
  map: Map<string, string | false>;
  tsconfig: string | false | undefined;
  /** From the name of a packages folder to the names of its manifests. */
  lookups: Map<string, string[]>;
  extensions: string[];
  conditions: string[];
  platform: 'browser' | 'node';
  external: Map<string, string | true>;
}
