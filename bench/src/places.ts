import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const BENCH = fileURLToPath(new URL('..', import.meta.url));

/** Inputs and outputs lie below `bench/`, where every bundler finds the pinned packages. */
export const WORK = join(BENCH, 'work');

export const COMMAND = join(BENCH, '../packages/galvatron/bin/galvatron.cjs');

export const GULP = join(BENCH, 'node_modules/gulp/bin/gulp.js');

export const contender = (name: string): string => join(BENCH, 'contenders', name);

export const ourPackage = (folder: string): string => join(BENCH, '../packages', folder);

/** Writes a file below the work folder, and returns its path. */
export function put(name: string, contents: string | Buffer): string {
  const path = join(WORK, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
  return path;
}
