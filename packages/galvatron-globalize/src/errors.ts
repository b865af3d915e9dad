import { GalvatronError, type ErrorDetails } from '@galvatron/core';

export const PLUGIN = 'galvatron-globalize';

export function globalizeError(
  code: string,
  reason: string,
  details: Omit<ErrorDetails, 'plugin' | 'code'> = {},
): GalvatronError {
  return new GalvatronError(reason, { plugin: PLUGIN, code, ...details });
}
