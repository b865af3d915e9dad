import { GalvatronError } from '#contracts';

/** Runs `parse`, and turns its refusal of `glob` into a plugin's error. */
export function withGlobErrors<Result>(glob: string, plugin: string, parse: () => Result): Result {
  try {
    return parse();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const reason = `Cannot use the glob that starts with ${JSON.stringify(glob.slice(0, 40))}: ${cause.message}.`;
    throw new GalvatronError(reason, { plugin, code: 'GLOB_TOO_LARGE', cause });
  }
}
