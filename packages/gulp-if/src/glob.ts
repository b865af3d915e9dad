import { sep } from 'node:path';
import {
  expandGlob,
  isNegatedGlob,
  parseGlobPattern,
  withGlobErrors,
  type PatternSettings,
} from '@galvatron/core';
import { library } from '#libs/lazy';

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
const LEADING_NEGATIONS = /^(?:!(?!\())+/;

/** Matches what any plain glob matches and no negated one does, whatever their order. */
export function compileGlobs(globs: readonly unknown[], options: GlobOptions): Matcher {
  if (globs.length === 0) throw new Error('gulp-match: empty glob array');
  const wanted: Matcher[] = [];
  const unwanted: Matcher[] = [];
  for (const glob of globs) {
    if (typeof glob !== 'string') {
      throw new TypeError(`gulp-if: invalid pattern ${String(glob)}. An array may hold only glob strings.`);
    }
    if (isNegatedGlob(glob)) unwanted.push(compileGlob(glob.slice(1), options));
    else wanted.push(compileGlob(glob, options));
  }
  return (path) => wanted.some((matches) => matches(path)) && !unwanted.some((matches) => matches(path));
}

export function compileGlob(text: string, options: GlobOptions): Matcher {
  const glob = (sep === '\\' && !options.allowWindowsEscape ? text.replaceAll('\\', '/') : text).trim();
  if (glob.startsWith('#') && !options.nocomment) return () => false;

  const body = options.nonegate ? glob : glob.replace(LEADING_NEGATIONS, '');
  const isNegated = (glob.length - body.length) % 2 === 1 && !options.flipNegate;
  const settings = { ...options, minimatch, hasPlainParentheses: true };
  const alternatives = withGlobErrors(text, 'gulp-if', () =>
    expandGlob(body, settings).map((pattern) =>
      EXTENSION_GLOB.test(pattern) ? byExtension(pattern.slice(1), options) : byPattern(pattern, settings),
    ),
  );
  return (path) => alternatives.some((matches) => matches(path)) !== isNegated;
}

function byExtension(extension: string, { nocase }: GlobOptions): Matcher {
  if (!nocase) return (path) => path.endsWith(extension);
  return (path) => path.toLowerCase().endsWith(extension.toLowerCase());
}

function byPattern(pattern: string, settings: GlobOptions & PatternSettings): Matcher {
  const start = parseGlobPattern(pattern, settings);
  const takesNameAlone = settings.matchBase && !pattern.includes('/');
  return (path) => {
    const names = path.split(sep === '/' ? '/' : /[\\/]/).slice(takesNameAlone ? -1 : 0);
    const progress = names.reduce((before, name) => before.after(name), start);
    return settings.partial ? !progress.isOver : progress.matches(false);
  };
}

/** Loaded on first use, because the commonest glob, `*.ext`, does not need it. */
function minimatch(): typeof import('minimatch') {
  return library('minimatch');
}
