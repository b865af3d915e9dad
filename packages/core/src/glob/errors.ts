import { GalvatronError } from '../error.js';

/** Runs `parse`, and turns its refusal of `glob` into a plugin's error. */
export function withGlobErrors<Result>(glob: string, plugin: string, parse: () => Result): Result {
  try {
    return parse();
  } catch (cause) {
    if (!(cause instanceof RangeError || cause instanceof SyntaxError)) throw cause;
    const code = cause instanceof RangeError ? 'GLOB_TOO_LARGE' : 'INVALID_GLOB';
    const reason = `Cannot use the glob that starts with ${JSON.stringify(glob.slice(0, 40))}: ${cause.message}.`;
    throw new GalvatronError(reason, { plugin, code, cause });
  }
}
