import { Stats } from 'node:fs';
import { resolve } from 'node:path';
import { createResolver, isVinyl } from '@galvatron/core';
import File from 'vinyl';
import { misuse } from '../errors.js';
import type { OutputResolver } from './options.js';

export type OutputFolder = string | ((file: File) => string);
type Operation = 'dest' | 'symlink';

/** The file itself, or a current vinyl in place of one that is too old to know about links. */
export function acceptFile(operation: Operation, value: unknown): File {
  if (!isVinyl(value)) throw new Error(`Received a non-Vinyl object in \`${operation}()\``);
  return knowsLinks(value) ? value : new File(value as object);
}

function knowsLinks(file: object): file is File {
  return 'isSymbolic' in file && typeof file.isSymbolic === 'function';
}

/** A stat with no values. Node deprecates calling the constructor. */
export function blankStat(): Stats {
  return Object.create(Stats.prototype);
}

/** Gives a function that moves a file's `cwd`, `base` and `path` to the output folder. */
export function createRelocator(
  operation: Operation,
  folder: OutputFolder,
  options: OutputResolver,
): (file: File) => void {
  if (!folder) {
    throw new Error(
      `Invalid ${operation}() folder argument. Please specify a non-empty string or a function.`,
    );
  }
  const argument = createResolver({ folder: { type: 'string' } }, { folder });

  return (file) => {
    const outFolder = argument.resolve('folder', file);
    if (!outFolder) throw misuse('Invalid output folder', file.path);
    const baseOption = options.resolve('base', file);
    if (baseOption === '') throw misuse('Invalid base option', file.path);

    const cwd = resolve(options.resolve('cwd', file));
    const base = resolve(cwd, baseOption || outFolder);
    const path = resolve(base, file.relative);
    file.cwd = cwd;
    file.base = base;
    file.path = path;
  };
}
