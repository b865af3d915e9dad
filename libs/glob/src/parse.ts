import { isAbsolute, posix, resolve } from 'node:path';
import { toPosix } from '#libs/paths';
import { checkGlobSize } from './limits.js';
import { expandBraces } from './braces.js';
import type { GlobSettings, PatternSettings } from './options.js';
import { GlobProgress } from './progress.js';
import { namesOf, unescape, unifySlashes } from './slashes.js';
import { StepBuilder } from './steps.js';
import { syntaxOffset } from './syntax.js';

export interface Glob {
  /** The folder before the first wildcard, or a literal path's parent. */
  base: string;
  /** The path that is or holds every match. For `{../a,b}` it lies above the base. */
  start: string;
  /** Whether the glob has no wildcard, and so names `start` alone. */
  isLiteral: boolean;
  /** Takes an absolute path. */
  wanted: GlobProgress;
}

/** Reads a glob of files on disk. Throws a `RangeError` for one that is too large. */
export function parseGlob(glob: string, settings: GlobSettings): Glob {
  checkGlobSize(glob);
  const [anchor, text] = splitAnchor(glob, settings);
  const syntaxAt = syntaxOffset(text);
  const builder = new StepBuilder(settings);

  if (syntaxAt === -1) {
    const path = resolve(anchor, unescape(text));
    const foldersOnly = text === '' || text.endsWith('/');
    const step = builder.build(namesOf(path), '', { kind: 'end', foldersOnly, rank: 0 });
    const base = foldersOnly ? path : resolve(path, '..');
    return { base, start: path, isLiteral: true, wanted: GlobProgress.start([step]) };
  }

  const cut = text.lastIndexOf('/', syntaxAt) + 1;
  const base = resolve(anchor, unescape(text.slice(0, cut)));
  const rankOf = createRanking();
  let start = base;
  const steps = expandBraces(text.slice(cut), settings).map((pattern) => {
    const [folder, below] = splitParents(base, pattern);
    if (folder.length < start.length) start = folder;
    const foldersOnly = pattern.endsWith('/');
    return builder.build(namesOf(folder), below, { kind: 'end', foldersOnly, rank: rankOf(pattern) });
  });
  return { base, start, isLiteral: false, wanted: GlobProgress.start(steps) };
}

/** The patterns that a glob's braces stand for. Throws as `parseGlob` does. */
export function expandGlob(glob: string, settings: PatternSettings): string[] {
  checkGlobSize(glob);
  return expandBraces(glob, settings);
}

/** Reads one of those patterns, to match relative paths that need not be on disk. */
export function parseGlobPattern(pattern: string, settings: PatternSettings): GlobProgress {
  const names = pattern.startsWith('/') ? [''] : [];
  const end = { kind: 'end', foldersOnly: pattern.endsWith('/'), rank: 0 } as const;
  return GlobProgress.start([new StepBuilder(settings).build(names, pattern.replace(/^(?:\.\/)+/, ''), end)]);
}

/**
 * Braces that list names, as in `{reset,site}.css`, set the order of the matches. Those after a wildcard in the
 * same name, as in `*.{js,ts}`, do not. So patterns share a rank if their names agree up to the first wildcard.
 */
function createRanking(): (pattern: string) => number {
  const ranks = new Map<string, number>();
  const fixedStart = (name: string): string => {
    const offset = syntaxOffset(name);
    return offset === -1 ? name : name.slice(0, offset);
  };
  return (pattern) => {
    const key = pattern.split('/').map(fixedStart).filter(Boolean).join('/');
    const rank = ranks.get(key) ?? ranks.size;
    ranks.set(key, rank);
    return rank;
  };
}

/** The folder that the glob starts from, whose name is never read as a pattern, and the rest of the glob. */
function splitAnchor(glob: string, { cwd, root }: GlobSettings): [string, string] {
  const text = unifySlashes(glob);
  if (root && text.startsWith('/')) return [resolve(root), text.replace(/^\/+/, '')];
  if (isAbsolute(glob)) {
    const [folder] = [cwd, process.cwd()]
      .filter((folder) => `${toPosix(glob)}/`.startsWith(`${toPosix(folder)}/`))
      .sort((a, b) => b.length - a.length);
    if (folder) return [folder, unifySlashes(`.${glob.slice(folder.length)}`)];
  }
  return [cwd, text];
}

/** Resolves `.` and `..`. Gives the folder that the pattern then starts from, and the rest of it. */
function splitParents(base: string, pattern: string): [string, string] {
  const normal = posix.normalize(`./${pattern}`).replace(/\/$/, '');
  const upward = /^(?:\.\.?(?:\/|$))*/.exec(normal)?.[0] ?? '';
  return [upward ? resolve(base, upward) : base, normal.slice(upward.length)];
}
