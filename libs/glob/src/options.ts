/** The options that change what a glob's characters mean. */
export interface GlobSyntaxOptions {
  /** Let wildcards match names that start with a dot. Default: `false`. */
  dot?: boolean;
  /** Ignore letter case from the first wildcard on. Default: `false`. */
  nocase?: boolean;
  /** Read braces as themselves. Default: `false`. */
  nobrace?: boolean;
  /** Read square brackets as themselves. Default: `false`. */
  nobracket?: boolean;
  /** Read `**` as `*`. Default: `false`. */
  noglobstar?: boolean;
  /** Turn off `+(a|b)` and its kind. Default: `false`. */
  noext?: boolean;
}

/** What we use of minimatch 11, the first release that matches a name without backtracking. */
export interface Minimatch {
  braceExpand(pattern: string, options: object): string[];
  Minimatch: new (pattern: string, options: object) => { set: unknown[][] };
}

export interface PatternSettings extends GlobSyntaxOptions {
  /** Core has no dependencies, so the caller loads the library. Paths, `*` and `**` do not need it. */
  minimatch(): Minimatch;
  /** Takes minimatch's place in making the test for one name. */
  compileName?: (pattern: string) => (name: string) => boolean;
  /** Read `(a)` and `"a"` only as themselves, as the original gulp-if does. Otherwise they also match `a`. */
  hasPlainParentheses?: boolean;
  /** Let a group or a class that starts a name match a dot there, as `!(*.map)` matches `.htaccess` in gulp's `src`. */
  groupsMatchDot?: boolean;
  /** Read braces that list too many patterns as groups, which have no order. Otherwise they are refused. */
  acceptsLargeBraces?: boolean;
}

export interface GlobSettings extends PatternSettings {
  /** The absolute folder that relative globs start from. */
  cwd: string;
  /** The folder that globs with a leading slash start from. */
  root?: string;
}
