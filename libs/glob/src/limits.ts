import { withGlobErrors } from './errors.js';

const MAX_LENGTH = 65_536;
/** The time to compile a glob grows steeply with the number of nested groups. */
const MAX_BRACKETS = 500;

/** The limit that a glob breaks, if any. Builds pass one list of globs to several packages, so they share these. */
export function brokenGlobLimit(glob: string): string | undefined {
  if (glob.length > MAX_LENGTH) return `it is longer than ${MAX_LENGTH} characters`;
  if (glob.split(/[[({]/).length - 1 <= MAX_BRACKETS) return undefined;
  return `it opens more than ${MAX_BRACKETS} brackets, braces and parentheses`;
}

/** Throws a `RangeError` if the glob breaks a limit. */
export function checkGlobSize(glob: string): void {
  const broken = brokenGlobLimit(glob);
  if (broken) throw new RangeError(broken);
}

/** Throws a plugin's error for the first glob that breaks a limit. */
export function checkGlobLimits(globs: readonly string[], plugin: string): void {
  for (const glob of globs) withGlobErrors(glob, plugin, () => checkGlobSize(glob));
}
