import { GalvatronError, type ErrorDetails } from '@galvatron/core';

export const PLUGIN = 'galvatron-link';

export function linkError(
  code: string,
  reason: string,
  details: Omit<ErrorDetails, 'plugin' | 'code'> = {},
): GalvatronError {
  return new GalvatronError(reason, { plugin: PLUGIN, code, ...details });
}
