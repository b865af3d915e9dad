import type { Module } from './module.js';
import type { Failure } from '#libs/resolve';
import type { GalvatronError } from '@galvatron/core';
import { errorsOf } from '#libs/errors';

export const PLUGIN = 'galvatron-trace';

export const traceError = errorsOf(PLUGIN);

export function errorAt(
  { path, scan }: Module,
  offset: number | undefined,
  { code, reason }: Failure,
): GalvatronError {
  return traceError(code, reason, { file: path, source: scan?.source, offset });
}
