// What the cache says when a plugin or a file turns out not to suit it.
import type { GalvatronError } from '@galvatron/core';
import type { ListingAdvice } from './dependencies/types.js';
import { cacheError } from './errors.js';

export const unknownDependenciesNotice = (
  name: string,
  file: string,
  { reason, toList }: ListingAdvice,
): GalvatronError =>
  cacheError(
    'UNKNOWN_DEPENDENCIES',
    `${reason}. Files like this go through "${name}" in every build. To cache them, set the \`dependencies\` ` +
      `option to ${toList}. If the plugin reads no other files, set it to false.`,
    { file },
  );

export const secondOutputNotice = (name: string, property: string): GalvatronError =>
  cacheError(
    'SECOND_OUTPUT',
    `Nothing is cached as "${name}", because the build reads the plugin's second output \`.${property}\`, ` +
      'which an entry cannot hold. Use only its main output, or take this plugin out of the cache.',
  );

export const secondOutputError = (name: string, property: string, hits: number): GalvatronError =>
  cacheError(
    'SECOND_OUTPUT',
    `The plugin cached as "${name}" was not shown ${hits} cached files, so they are missing from its second ` +
      `output \`.${property}\`. Their entries are gone: run the build again, and take this plugin out of the cache.`,
  );

export const wholeSetError = (name: string, hits: number): GalvatronError =>
  cacheError(
    'WHOLE_SET',
    `The plugin cached as "${name}" made a file from the whole set, which it had not done before, so it ` +
      `was not shown ${hits} cached files. Their entries are gone: run the build again, and ` +
      'take this plugin out of the cache.',
  );

export const verifyError = (name: string, file: string, difference: string): GalvatronError =>
  cacheError(
    'VERIFY_FAILED',
    `Its entry in the cache "${name}" is not what the plugin makes now: ${difference}. The output depends on ` +
      'something that the key does not cover. Name that in `dependencies`, `inputs` or `key`.',
    { file },
  );
