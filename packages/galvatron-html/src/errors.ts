import type { GalvatronError } from '@galvatron/core';
import { errorsOf } from '#libs/errors';

export const PLUGIN = 'galvatron-html';

export const htmlError = errorsOf(PLUGIN);

/** A problem at a place in a page, or in a web app manifest. */
export function errorAt(
  { path, text }: { path: string; text: string },
  offset: number,
  code: string,
  reason: string,
): GalvatronError {
  return htmlError(code, reason, { file: path, source: text, offset });
}
