import { GalvatronError, type ErrorDetails } from '#contracts';

export type Warn = (warning: GalvatronError) => void;

export type MakeError = (
  code: string,
  reason: string,
  details?: Omit<ErrorDetails, 'plugin' | 'code'>,
) => GalvatronError;

/** Gives the function that makes the errors and warnings of one package. */
export function errorsOf(plugin: string): MakeError {
  return (code, reason, details) => new GalvatronError(reason, { plugin, code, ...details });
}

/** A program may throw anything, and not only an `Error`. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The text that a reader needs of a failed task. It goes by shape, since older plugins' errors are not `Error`s. */
export function describeFailure(failure: unknown): string {
  const { message, stack, plugin, showStack } = Object(failure) as Partial<GalvatronError>;
  if (typeof message !== 'string') return String(failure);
  // A plugin's error is about the user's file, and its stack trace would only bury the message.
  return plugin !== undefined && !showStack ? `${plugin}: ${message}` : (stack ?? message);
}

/** The `code` of what was thrown, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  const code = typeof error === 'object' && error !== null && 'code' in error ? error.code : undefined;
  return typeof code === 'string' ? code : undefined;
}
