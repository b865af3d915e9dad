import { isNegatedGlob, parseGlob, withGlobErrors, type Glob } from '@galvatron/core';
import { library } from '#libs/lazy';
import { isWithin } from '#libs/paths';
import { PLUGIN } from './errors.js';

const minimatch = (): typeof import('minimatch') => library('minimatch');

interface GlobRule extends Glob {
  negated: boolean;
}

/** An ordered list of globs, in which the last one that matches a path decides. */
export class Globs {
  /** The outermost paths that hold every match. */
  readonly roots: string[];
  readonly #rules: GlobRule[];

  constructor(globs: string[], cwd: string) {
    this.#rules = globs.map((glob) => parseRule(glob, cwd));
    // chokidar misses a root that is swapped for another folder, but not a folder below its root.
    const roots = this.#rules
      .filter(({ negated }) => !negated)
      .map(({ start }) => (isWithin(cwd, start) ? cwd : start));
    this.roots = [...new Set(roots)].filter(
      (root) => !roots.some((other) => other !== root && isWithin(other, root)),
    );
  }

  matches(file: string): boolean {
    const last = this.#rules.findLast(
      (rule) => names(rule, file) || rule.wanted.afterPath(file).matches(false),
    );
    return last?.negated === false;
  }

  /** False for a folder that need not be entered, such as node_modules after `!node_modules/**`. */
  mayMatchIn(folder: string): boolean {
    const last = this.#rules.findLast((rule) => {
      if (names(rule, folder)) return true;
      const progress = rule.wanted.afterPath(folder);
      return rule.negated ? progress.matchesAllInside() : progress.canMatchInside();
    });
    return last?.negated === false;
  }
}

function parseRule(glob: string, cwd: string): GlobRule {
  const negated = isNegatedGlob(glob);
  const parse = (): Glob =>
    parseGlob(negated ? glob.slice(1) : glob, {
      cwd,
      dot: negated,
      minimatch,
      acceptsLargeBraces: true,
      groupsMatchDot: true,
    });
  return { ...withGlobErrors(glob, PLUGIN, parse), negated };
}

/** A plain path stands for the file, or for everything in the folder. */
function names({ isLiteral, start }: GlobRule, path: string): boolean {
  return isLiteral && isWithin(start, path);
}
