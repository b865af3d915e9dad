import { dirname, resolve, sep } from 'node:path';
import { withSeparator } from './folders.js';

/** Any number of `./` and `../`, then names that need no tidying. */
const PLAIN = /^((?:\.\.?\/)*)((?:[\w@$-][\w@$.-]*\/)*[\w@$-][\w@$.-]*)$/;

/** `path.resolve` for a folder that is already normal. Most specifiers can skip its walk through every character. */
export function joinTo(folder: string, path: string): string {
  const match = PLAIN.exec(path);
  if (!match) return resolve(folder, path);
  const steps = match[1] ?? '';
  const names = match[2] ?? '';
  for (let at = steps.indexOf('..'); at !== -1; at = steps.indexOf('..', at + 3)) folder = dirname(folder);
  return `${withSeparator(folder)}${sep === '/' ? names : names.replaceAll('/', sep)}`;
}
