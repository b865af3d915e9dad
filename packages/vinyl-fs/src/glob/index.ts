import { lstatSync, statSync, type Stats } from 'node:fs';
import {
  GlobProgress,
  isNegatedGlob,
  parseGlob,
  walkGlob,
  type FoundPath,
  type Glob,
  type GlobSearch,
} from '@galvatron/core';
import { messageOf } from '#libs/errors';
import { toPosix } from '#libs/paths';
import { hasCode } from '../errors.js';
import { yieldToEventLoop, isYieldDue } from '../event-loop.js';
import { checkGlobOptions, type GlobMatch, type GlobOptions, type GlobSettings } from './options.js';

/** Tells whether a symbolic link stands for its target. */
export type FollowsLink = (link: GlobMatch) => boolean;

interface PositiveGlob extends Glob {
  excluded: GlobProgress;
}

/** Checks and compiles the globs at once. The function that it returns lists their matches. */
export function prepareGlobs(
  globs: unknown,
  options: GlobOptions,
): (follows: FollowsLink) => Promise<GlobMatch[]> {
  const texts = checkGlobs(globs, options);
  const settings = checkGlobOptions(options);
  const positives = pairWithNegations(texts, settings);
  const { uniqueBy } = settings;
  const cwd = toPosix(settings.cwd);

  return async (follows) => {
    const matches = new Map<unknown, GlobMatch>();
    for (const glob of positives) {
      const base = settings.cwdbase ? cwd : settings.base || toPosix(glob.base);
      const matchAt = (path: string): GlobMatch => ({ cwd, base, path: toPosix(path) });
      const search = { ...glob, follows: (path: string): boolean => follows(matchAt(path)) };
      const paths = glob.isLiteral ? findLiteral(search, settings) : await findMatches(search);

      for (const match of paths.map(matchAt)) {
        const key = typeof uniqueBy === 'function' ? uniqueBy(match) : match[uniqueBy];
        if (!matches.has(key)) matches.set(key, match);
      }
    }
    return [...matches.values()];
  };
}

function checkGlobs(globs: unknown, { allowEmpty }: GlobOptions): string[] {
  const texts: unknown[] = Array.isArray(globs) ? [...globs] : [globs];
  const isText = (text: unknown): text is string => typeof text === 'string' && text !== '';
  if (texts.length === 0 && allowEmpty === true) return [];
  if (texts.length === 0 || !texts.every(isText)) throw new Error(`Invalid glob argument: ${globs}`);
  if (texts.every(isNegatedGlob)) throw new Error('Missing positive glob');

  const [first = ''] = texts;
  if (isNegatedGlob(first)) {
    const advice =
      'A negation affects only the globs before it: move it to the end, or use the `ignore` option.';
    process.emitWarning(`The glob "${first}" excludes nothing. ${advice}`, {
      code: 'GALVATRON_LEADING_NEGATION',
    });
  }
  return texts;
}

/** Gives each positive glob the negations that come after it, and the `ignore` option. */
function pairWithNegations(texts: string[], settings: GlobSettings): PositiveGlob[] {
  const exclusion = (text: string): GlobProgress =>
    read(isNegatedGlob(text) ? text.slice(1) : text, { ...settings, dot: true }).wanted;

  const positives: PositiveGlob[] = [];
  let excluded = GlobProgress.union(settings.ignore.map(exclusion));
  for (const text of texts.toReversed()) {
    if (isNegatedGlob(text)) excluded = GlobProgress.union([excluded, exclusion(text)]);
    else positives.push({ ...read(text, settings), excluded });
  }
  return positives.reverse();
}

function read(text: string, settings: GlobSettings): Glob {
  try {
    return parseGlob(text, settings);
  } catch (cause) {
    const shown = text.length > 100 ? `${text.slice(0, 100)}…` : text;
    throw new Error(`Invalid glob argument: ${shown}: ${messageOf(cause)}`, { cause });
  }
}

async function findMatches(search: GlobSearch): Promise<string[]> {
  const matches: FoundPath[] = [];
  for (const match of walkGlob(search)) {
    if (match) matches.push(match);
    if (isYieldDue()) await yieldToEventLoop();
  }
  return matches.sort((a, b) => a.rank - b.rank).map(({ path }) => path);
}

function findLiteral(
  { start: path, wanted, excluded, follows }: GlobSearch,
  settings: GlobSettings,
): string[] {
  const foldersOnly = !wanted.afterPath(path).matches(false);
  let stat = statOrNothing(lstatSync, path);
  if (stat?.isSymbolicLink() && (follows(path) || foldersOnly)) stat = statOrNothing(statSync, path);

  if (stat && (stat.isDirectory() || !foldersOnly)) {
    return excluded.afterPath(path).matches(stat.isDirectory()) ? [] : [path];
  }
  if (settings.allowEmpty) return [];
  const shown = toPosix(path) + (foldersOnly ? '/' : '');
  const message = `File not found with singular glob: ${shown} (if this was purposeful, use \`allowEmpty\` option)`;
  throw Object.assign(new Error(message), { path });
}

function statOrNothing(stat: (path: string) => Stats, path: string): Stats | undefined {
  try {
    return stat(path);
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR')) return undefined;
    throw error;
  }
}
