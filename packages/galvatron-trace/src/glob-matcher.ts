import { expandGlob, isNegatedGlob, parseGlobPattern, withGlobErrors } from '@galvatron/core';
import { PLUGIN } from './errors.js';
import { GLOBS } from './libraries.js';

const SETTINGS = { ...GLOBS, dot: true };

/** Whether a path with forward slashes matches any of the globs. A negated one matches what its rest does not. */
export function globMatcher(globs: string[]): (path: string) => boolean {
  const tests = globs.map((glob) => {
    const isNegated = isNegatedGlob(glob);
    const patterns = withGlobErrors(glob, PLUGIN, () =>
      expandGlob(isNegated ? glob.slice(1) : glob, SETTINGS).map((pattern) =>
        parseGlobPattern(pattern, SETTINGS),
      ),
    );
    return (names: string[]): boolean =>
      patterns.some((start) => names.reduce((before, name) => before.after(name), start).matches(false)) !==
      isNegated;
  });
  return (path) => tests.some((test) => test(path.split('/')));
}
