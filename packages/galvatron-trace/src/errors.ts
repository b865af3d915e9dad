import { GalvatronError, type ErrorDetails } from '@galvatron/core';
import type { Module } from './module.js';
import type { Failure } from './resolve/resolution.js';

export const PLUGIN = 'galvatron-trace';

export function traceError(
  code: string,
  reason: string,
  details: Omit<ErrorDetails, 'plugin' | 'code'> = {},
): GalvatronError {
  return new GalvatronError(reason, { plugin: PLUGIN, code, ...details });
}

export function errorAt(
  { path, scan }: Module,
  offset: number | undefined,
  { code, reason }: Failure,
): GalvatronError {
  return traceError(code, reason, { file: path, source: scan?.source, offset });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
