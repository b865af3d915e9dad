import { lstatSync, statSync, type Stats } from 'node:fs';
import { hasCode } from '../errors.js';
import { checkGlobOptions, type GlobMatch, type GlobOptions, type GlobSettings } from './options.js';
import { parseGlob, type Alternative, type Glob } from './parse.js';
import { toPosix } from './slashes.js';
import { advanceTo, compile, isMatch, type Step } from './steps.js';
import { walk } from './walk.js';

/** Tells whether a symbolic link stands for its target. */
export type Follows = (link: GlobMatch) => boolean;

interface Positive extends Glob {
  wanted: Step[];
  excluded: Step[];
}

/** Checks and compiles the globs at once. The function that it returns lists their matches. */
export function prepareGlobs(
  globs: unknown,
  options: GlobOptions,
): (follows: Follows) => Promise<GlobMatch[]> {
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
      const followsPath = (path: string): boolean => follows(matchAt(path));
      const paths = glob.literal
        ? findLiteral(glob, followsPath, settings)
        : await walk({ ...glob, start: startOf(glob), follows: followsPath });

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
  if (texts.every(isNegation)) throw new Error('Missing positive glob');

  const [first = ''] = texts;
  if (isNegation(first)) {
    const advice =
      'A negation affects only the globs before it: move it to the end, or use the `ignore` option.';
    process.emitWarning(`The glob "${first}" excludes nothing. ${advice}`, {
      code: 'GALVATRON_LEADING_NEGATION',
    });
  }
  return texts;
}

function isNegation(text: string): boolean {
  return text.startsWith('!') && !text.startsWith('!(');
}

/** Gives each positive glob the negations that come after it, and the `ignore` option. */
function pairWithNegations(texts: string[], settings: GlobSettings): Positive[] {
  const exclusion = (text: string): Step[] =>
    read(isNegation(text) ? text.slice(1) : text, { ...settings, dot: true }).wanted;

  const positives: Positive[] = [];
  let excluded = settings.ignore.flatMap(exclusion);
  for (const text of texts.toReversed()) {
    if (isNegation(text)) excluded = [...excluded, ...exclusion(text)];
    else positives.push({ ...read(text, settings), excluded });
  }
  return positives.reverse();
}

function read(text: string, settings: GlobSettings): Glob & { wanted: Step[] } {
  try {
    const glob = parseGlob(text, settings);
    return { ...glob, wanted: compile(glob, settings) };
  } catch (cause) {
    const shown = text.length > 100 ? `${text.slice(0, 100)}…` : text;
    throw new Error(`Invalid glob argument: ${shown}: ${(cause as Error).message}`, { cause });
  }
}

/** An alternative such as `{../a,b}` starts above the base. */
function startOf({ base, alternatives }: Glob): string {
  return alternatives.reduce((start, { folder }) => (folder.length < start.length ? folder : start), base);
}

function findLiteral(glob: Positive, follows: (link: string) => boolean, settings: GlobSettings): string[] {
  const { folder: path, foldersOnly } = glob.alternatives[0] as Alternative;
  let stat = statOrNothing(lstatSync, path);
  if (stat?.isSymbolicLink() && (follows(path) || foldersOnly)) stat = statOrNothing(statSync, path);

  if (stat && (stat.isDirectory() || !foldersOnly)) {
    return isMatch(advanceTo(glob.excluded, path), stat.isDirectory()) ? [] : [path];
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
