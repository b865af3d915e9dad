import type { GalvatronError } from '@galvatron/core';
import { errorsOf } from '#libs/errors';

export const PLUGIN = 'galvatron-styles';

export type { Warn } from '#libs/errors';

/** A place in a stylesheet. Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

export interface Problem {
  code: string;
  reason: string;
  at?: Position;
}

export const stylesError = errorsOf(PLUGIN);

export function errorIn(
  { path, text }: { path: string; text: string },
  { code, reason, at }: Problem,
  cause?: unknown,
): GalvatronError {
  const linesAbove = at && text.split('\n', at.line - 1);
  const offset = linesAbove?.reduce((sum, line) => sum + line.length + 1, (at?.column ?? 1) - 1);
  return stylesError(code, reason, { file: path, source: text, offset, cause });
}
