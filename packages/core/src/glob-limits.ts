import { GalvatronError } from './error.js';

const MAX_LENGTH = 65_536;
/** picomatch's time grows with the cube of the number of nested groups. */
const MAX_BRACKETS = 500;

/** The limit that a glob breaks, if any. Builds pass one list of globs to several packages, so they share these. */
export function brokenGlobLimit(glob: string): string | undefined {
  if (glob.length > MAX_LENGTH) return `it is longer than ${MAX_LENGTH} characters`;
  if (glob.split(/[[({]/).length - 1 <= MAX_BRACKETS) return undefined;
  return `it opens more than ${MAX_BRACKETS} brackets, braces and parentheses`;
}

/** Throws for the first glob that breaks a limit. */
export function checkGlobLimits(globs: readonly string[], plugin: string): void {
  for (const glob of globs) {
    const broken = brokenGlobLimit(glob);
    if (broken === undefined) continue;
    const reason = `Cannot use the glob that starts with ${JSON.stringify(glob.slice(0, 40))}: ${broken}.`;
    throw new GalvatronError(reason, { plugin, code: 'GLOB_TOO_LARGE' });
  }
}
