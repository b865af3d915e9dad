import { GalvatronError, type ErrorDetails } from '@galvatron/core';

export const PLUGIN = 'galvatron-trace';

export function traceError(
  code: string,
  reason: string,
  details: Omit<ErrorDetails, 'plugin' | 'code'> = {},
): GalvatronError {
  return new GalvatronError(reason, { plugin: PLUGIN, code, ...details });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
