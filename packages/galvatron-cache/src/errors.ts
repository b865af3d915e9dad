import { inspect } from 'node:util';
import { errorsOf } from '#libs/errors';

export const PLUGIN = 'galvatron-cache';

export const cacheError = errorsOf(PLUGIN);

export function refuse(name: string, expected: string, received: unknown): never {
  const shown = inspect(received, { depth: -1 });
  throw cacheError('INVALID_ARGUMENT', `cache needs ${expected} as its ${name}, but got ${shown}.`);
}
