import { isAbsolute } from 'node:path';
import { posixRelative } from '@galvatron/core';

/** How a script in `folder` imports a file. On Windows, one on another drive keeps its whole path. */
export function relativeSpecifier(folder: string, file: string): string {
  const path = posixRelative(folder, file);
  return path.startsWith('../') || isAbsolute(path) ? path : `./${path}`;
}
