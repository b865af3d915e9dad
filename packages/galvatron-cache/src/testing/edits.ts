import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { project, writeFiles } from '#testing/project';
import { collect } from '#testing/streams';
import { expect } from 'vitest';
import { cache } from '../index.js';
import { listing, readIn } from './files.js';

/**
 * Builds the entries twice and then after each edit, and checks each output against a clean build. Gives the
 * misses of each build, all the warnings, and the last output. `folder` is the working directory in the project.
 */
export async function buildAfterEdits(files, entries, make, edits, options = {}, folder = '') {
  const root = project(files);
  const name = randomUUID();
  const result = { root, misses: [], warnings: [], output: [] };
  const onWarning = (warning) => result.warnings.push(warning);
  const source = () => readIn(join(root, folder), ...entries);
  for (const edit of [{}, {}, ...edits]) {
    writeFiles(root, edit);
    const before = cache.stats(name).misses;
    result.output = listing(await collect(source(), cache(name, make(root), { onWarning, ...options })));
    expect(result.output).toEqual(listing(await collect(source(), make(root))));
    result.misses.push(cache.stats(name).misses - before);
  }
  return result;
}

export const missesAfter = async (...args) => (await buildAfterEdits(...args)).misses;
