import { copyData } from './plain-data.js';

/**
 * The `remember` option of a stage. `shared` is the user's promise that no plugin edits a buffer, a source map or a
 * record in place, so the stage can hand out and keep them with no copy.
 */
export type Remember = boolean | 'shared';

export const REMEMBER_VALUES = "true, false or 'shared'";

export function isRemember(value: unknown): value is Remember {
  return typeof value === 'boolean' || value === 'shared';
}

export interface Copier {
  bytes(bytes: Buffer): Buffer;
  data<Data>(data: Data): Data;
}

const COPIES: Copier = { bytes: (bytes) => Buffer.from(bytes), data: copyData };
const SHARES: Copier = { bytes: (bytes) => bytes, data: (data) => data };

export function copierFor(remember: Remember | undefined): Copier {
  return remember === 'shared' ? SHARES : COPIES;
}

export function isSameBytes(a: Buffer, b: Buffer): boolean {
  return a === b || a.equals(b);
}
