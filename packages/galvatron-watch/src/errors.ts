import { inspect } from 'node:util';
import { GalvatronError } from '@galvatron/core';

export const PLUGIN = 'galvatron-watch';

export function refuse(name: string, expected: string, received: unknown): never {
  throw new GalvatronError(
    `watch needs ${expected} as its ${name}, but got ${inspect(received, { depth: 0 })}.`,
    { plugin: PLUGIN, code: 'INVALID_ARGUMENT' },
  );
}
