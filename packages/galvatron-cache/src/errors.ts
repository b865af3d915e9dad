import { inspect } from 'node:util';
import { GalvatronError, type ErrorDetails } from '@galvatron/core';

export const PLUGIN = 'galvatron-cache';

export function cacheError(
  code: string,
  reason: string,
  details?: Pick<ErrorDetails, 'file' | 'cause'>,
): GalvatronError {
  return new GalvatronError(reason, { plugin: PLUGIN, code, ...details });
}

export function refuse(name: string, expected: string, received: unknown): never {
  const shown = inspect(received, { depth: -1 });
  throw cacheError('INVALID_ARGUMENT', `cache needs ${expected} as its ${name}, but got ${shown}.`);
}

export const messageOf = (failure: unknown): string =>
  failure instanceof Error ? failure.message : String(failure);
