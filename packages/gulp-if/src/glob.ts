import { createRequire } from 'node:module';
import { sep } from 'node:path';

/** minimatch's options. All are `false` by default. */
export interface GlobOptions {
  /** Let wildcards match a leading dot. */
  dot?: boolean;
  /** Ignore letter case. */
  nocase?: boolean;
  /** Match a glob that has no slash against the file's name alone. */
  matchBase?: boolean;
  /** Take `{a,b}` literally. */
  nobrace?: boolean;
  /** Take `+(a|b)` and its kin literally. */
  noext?: boolean;
  /** Read `**` as `*`. */
  noglobstar?: boolean;
  /** Take a leading `!` literally. */
  nonegate?: boolean;
  /** Take a leading `#` literally, rather than as a comment that matches nothing. */
  nocomment?: boolean;
  /** Ignore a leading `!`. */
  flipNegate?: boolean;
  /** Also match a path that could be the start of a match. */
  partial?: boolean;
  /** On Windows, read `\` as an escape rather than as a separator. */
  allowWindowsEscape?: boolean;
}

type Matcher = (path: string) => boolean;

const EXTENSION_GLOB = /^\*\.[^/\\*?[(]+$/;
const MAX_PATTERNS = 10_000;

/** Matches what any plain glob matches and no negated one does, whatever their order. */
export function compileGlobs(globs: readonly unknown[], options: GlobOptions): Matcher {
  if (globs.length === 0) throw new Error('gulp-match: empty glob array');
  const wanted: Matcher[] = [];
  const unwanted: Matcher[] = [];
  for (const glob of globs) {
    if (typeof glob !== 'string') {
      throw new TypeError(`gulp-if: invalid pattern ${String(glob)}. An array may hold only glob strings.`);
    }
    if (glob.startsWith('!')) unwanted.push(compileGlob(glob.slice(1), options));
    else wanted.push(compileGlob(glob, options));
  }
  return (path) => wanted.some((matches) => matches(path)) && !unwanted.some((matches) => matches(path));
}

export function compileGlob(text: string, options: GlobOptions): Matcher {
  const glob = (sep === '\\' && !options.allowWindowsEscape ? text.replaceAll('\\', '/') : text).trim();
  if (glob.startsWith('#') && !options.nocomment) return () => false;

  const body = options.nonegate ? glob : glob.replace(/^!+/, '');
  const isNegated = (glob.length - body.length) % 2 === 1 && !options.flipNegate;
  const patterns = options.nobrace || !body.includes('{') ? [body] : expandBraces(body);
  const alternatives = patterns.map((pattern) =>
    EXTENSION_GLOB.test(pattern) ? byExtension(pattern.slice(1), options) : byPattern(pattern, options),
  );
  return (path) => alternatives.some((matches) => matches(path)) !== isNegated;
}

function expandBraces(glob: string): string[] {
  const patterns = minimatch().braceExpand(glob, { braceExpandMax: MAX_PATTERNS + 1 });
  if (patterns.length <= MAX_PATTERNS) return patterns;
  throw new RangeError(`gulp-if: the braces in ${glob} give more than ${MAX_PATTERNS} patterns.`);
}

function byExtension(extension: string, { nocase }: GlobOptions): Matcher {
  if (!nocase) return (path) => path.endsWith(extension);
  return (path) => path.toLowerCase().endsWith(extension.toLowerCase());
}

function byPattern(pattern: string, options: GlobOptions): Matcher {
  const matcher = new (minimatch().Minimatch)(pattern, {
    ...options,
    // These have been dealt with.
    ...{ nobrace: true, nocomment: true, nonegate: true, flipNegate: false },
    matchBase: options.matchBase && !pattern.includes('/'),
    allowWindowsEscape: true,
    // Otherwise `a/../b` would be read as `b`.
    optimizationLevel: 0,
    platform: sep === '\\' ? 'win32' : 'linux',
  });
  return (path) => matcher.match(path);
}

/** Loaded on first use, because the commonest glob, `*.ext`, does not need it. */
function minimatch(): typeof import('minimatch') {
  return createRequire(import.meta.url)('minimatch');
}
