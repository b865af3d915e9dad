import { createRequire } from 'node:module';
import { relative, resolve, sep } from 'node:path';
import type Picomatch from 'picomatch';
import { isWithin } from './paths.js';

const picomatch = (): typeof Picomatch => createRequire(import.meta.url)('picomatch');

/** One glob, split into the folder that it starts from and the pattern below that. */
interface Rule {
  negated: boolean;
  root: string;
  matches(below: string): boolean;
  /** Whether a file in this folder could match or, for a negation, whether every one does. */
  decidesFolder(below: string): boolean;
}

/** An ordered list of globs, in which the last one that matches a path decides. */
export class Globs {
  /** The outermost paths that hold every match. */
  readonly roots: string[];
  readonly #rules: Rule[];

  constructor(globs: string[], cwd: string) {
    this.#rules = globs.map((glob) => parse(glob, cwd));
    // chokidar misses a root that is swapped for another folder, but not a folder below its root.
    const roots = this.#rules
      .filter(({ negated }) => !negated)
      .map(({ root }) => (isWithin(cwd, root) ? cwd : root));
    this.roots = [...new Set(roots)].filter(
      (root) => !roots.some((other) => other !== root && isWithin(other, root)),
    );
  }

  matches(path: string): boolean {
    const last = this.#rules.findLast(
      ({ root, matches }) => isWithin(root, path) && matches(below(root, path)),
    );
    return last?.negated === false;
  }

  /** False for a folder that need not be entered, such as node_modules after `!node_modules/**`. */
  mayMatchIn(folder: string): boolean {
    const last = this.#rules.findLast(({ negated, root, decidesFolder }) =>
      isWithin(root, folder) ? decidesFolder(below(root, folder)) : !negated && isWithin(folder, root),
    );
    return last?.negated === false;
  }
}

function parse(glob: string, cwd: string): Rule {
  const negated = glob.startsWith('!') && !glob.startsWith('!(');
  const { base, glob: pattern } = picomatch().scan(withoutCwd(negated ? glob.slice(1) : glob, cwd));
  const root = resolve(cwd, base.replace(/\\(.)/g, '$1'));
  // A plain path stands for the file, or for everything in the folder.
  if (pattern === '') return { negated, root, matches: () => true, decidesFolder: () => true };

  const matches = picomatch()(pattern, { dot: negated });
  return { negated, root, matches, decidesFolder: negated ? coversFolder(pattern) : reachesFolder(pattern) };
}

/** The working directory is never a pattern, whatever brackets its name holds. */
function withoutCwd(glob: string, cwd: string): string {
  const prefix = toPosix(cwd) + '/';
  const posix = toPosix(glob);
  return posix.startsWith(prefix) ? posix.slice(prefix.length) : posix;
}

function coversFolder(pattern: string): Rule['decidesFolder'] {
  const folders = pattern.replace(/(^|\/)\*\*(\/\*)?$/, '');
  if (folders === pattern) return () => false;
  return folders === '' ? () => true : picomatch()([folders, `${folders}/**`], { dot: true });
}

function reachesFolder(pattern: string): Rule['decidesFolder'] {
  const depth = pattern.includes('**') ? Infinity : pattern.split('/').length - 1;
  const namesDotFolder = /(^|[/{,(|[])\..*\//.test(pattern);
  return (folder) => {
    const names = folder === '' ? [] : folder.split('/');
    return names.length <= depth && (namesDotFolder || !names.some((name) => name.startsWith('.')));
  };
}

const toPosix = (path: string): string => path.replaceAll(sep, '/');
const below = (root: string, path: string): string => toPosix(relative(root, path));
