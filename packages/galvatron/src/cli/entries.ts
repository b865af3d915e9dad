import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import { checkTextSize, isAlwaysText } from '@galvatron/core/scan';
import { src } from '@galvatron/vinyl-fs';
import { commandError, PLUGIN } from './errors.js';
import { gather } from './streams.js';

const GLOB_CHARACTERS = sep === '/' ? /[\\*?[\]{}()!+@|]/g : /[[\]{}()]/g;

/** A name that exists is that file, whatever characters it holds. Anything else is a glob. */
export async function readEntries(names: string[]): Promise<VinylFile[]> {
  const entries = new Map<string, VinylFile>();
  for (const name of names) {
    const stat = existsSync(name) ? statSync(name) : undefined;
    if (stat && !stat.isFile()) {
      throw commandError(
        'NO_ENTRY',
        'An entry must be a file. Name one, or use a glob such as "src/*.js".',
        name,
      );
    }
    const glob = stat ? resolve(name).replaceAll(sep, '/').replace(GLOB_CHARACTERS, '\\$&') : name;
    const files = await gather<VinylFile>(
      src(glob, { cwdbase: true, read: false, nodir: true, allowEmpty: true }),
    );
    if (files.length === 0) throw commandError('NO_ENTRY', `No file matches '${name}'.`);
    for (const file of files) entries.set(file.path, file);
  }
  return Array.from(entries.values(), withContents);
}

function withContents(file: VinylFile): VinylFile {
  if (isAlwaysText(file.path)) checkTextSize(statSync(file.path).size, file.path, PLUGIN);
  file.contents = readFileSync(file.path);
  return file;
}
