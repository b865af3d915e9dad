import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { isNegatedGlob, type VinylFile } from '@galvatron/core';
import { checkTextSize, isAlwaysText } from '@galvatron/core/scan';
import { src } from '@galvatron/vinyl-fs';
import { toPosix } from '#libs/paths';
import { commandError, PLUGIN } from './errors.js';
import { gather } from './streams.js';

const PAGE = /\.x?html?$/i;
const GLOB_CHARACTERS = sep === '/' ? /[\\*?[\]{}()!+@|]/g : /[[\]{}()]/g;

/** A name that exists is that file, whatever characters it holds. Anything else is a glob, as in `src`. */
export async function readEntries(names: string[]): Promise<VinylFile[]> {
  const entries = new Map<string, VinylFile>();
  const excludes = (name: string): boolean => isNegatedGlob(name) && !existsSync(name);
  for (const [index, name] of names.entries()) {
    if (excludes(name)) continue;
    const stat = existsSync(name) ? statSync(name) : undefined;
    if (stat && !stat.isFile()) {
      throw commandError(
        'NO_ENTRY',
        'An entry must be a file. Name one, or use a glob such as "src/*.js".',
        name,
      );
    }
    const glob = stat ? toPosix(resolve(name)).replace(GLOB_CHARACTERS, '\\$&') : name;
    const exclusions = names.slice(index + 1).filter(excludes);
    const files = await matchesOf([glob, ...exclusions]);
    if (files.length === 0 && (exclusions.length === 0 || (await matchesOf([glob])).length === 0))
      throw commandError('NO_ENTRY', `No file matches '${name}'.`);
    for (const file of files) entries.set(file.path, file);
  }
  if (entries.size === 0) throw commandError('NO_ENTRY', `No file matches '${names.join("' '")}'.`);
  return Array.from(entries.values(), withContents);
}

function matchesOf(globs: string[]): Promise<VinylFile[]> {
  return gather(src(globs, { cwdbase: true, read: false, nodir: true, allowEmpty: true }));
}

function withContents(file: VinylFile): VinylFile {
  if (isAlwaysText(file.path)) checkTextSize(statSync(file.path).size, file.path, PLUGIN);
  file.contents = readFileSync(file.path);
  return file;
}

/** Takes a file's path, or a glob. */
export function isPage(name: string): boolean {
  return PAGE.test(name);
}
