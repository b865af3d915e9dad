import type { TracedFile } from '@galvatron/core';
import { globalize, type GlobalizeOptions } from 'galvatron-globalize';
import type { Attempt } from './attempt.js';
import { through } from './streams.js';

/** Gives the globalized scripts in order, and then the bundles of any workers. `bundle` is the name of the bundle. */
export type Globalizer = (
  files: TracedFile[],
  bundle: string,
  options: GlobalizeOptions,
  attempt: Pick<Attempt, 'progress' | 'warn'>,
) => Promise<TracedFile[]>;

export const freshGlobalizer: Globalizer = (files, _bundle, options, { progress, warn }) => {
  const stream = globalize(options)
    .on('data', () => progress.step('Bundling'))
    .on('warning', warn);
  return through<TracedFile>(files, stream).finally(() => progress.clear());
};
