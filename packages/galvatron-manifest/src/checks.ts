import type { Warn } from '#libs/errors';
import type { MaybeTraced } from '#libs/graph';
import { placeOf } from '#libs/outputs';
import type { Manifest } from './describe.js';
import { manifestError } from './errors.js';

/** Windows and macOS take two names that differ only in case for one file. */
export function checkPlace(name: string, files: MaybeTraced[]): void {
  const holder = files.find((file) => placeOf(file).toLowerCase() === name.toLowerCase());
  if (!holder) return;
  const advice =
    'isManifest' in holder
      ? 'It is the list of hashed names. Give styles and link `manifest: false`, or give manifest another name.'
      : 'Give manifest another name.';
  throw manifestError('OUTPUT_CLASH', `The manifest would take the place of this file. ${advice}`, {
    file: holder.path,
  });
}

/** A server that finds no entry fails only when a page is asked for, so say it now. */
export function checkEntries(manifest: Manifest, files: MaybeTraced[], warn: Warn): void {
  const unbundled = files.find((file) => file.trace && file.trace.format !== 'asset' && !('output' in file));
  if (!unbundled && Object.keys(manifest).length > 0) return;
  const reason =
    'This file does not say which entry it belongs to, so the manifest lacks it. Put manifest after link, or after the concat of galvatron-concat, and keep the files that they make.';
  warn(manifestError('NO_OUTPUT_RECORD', reason, { file: (unbundled ?? files[0])?.path }));
}
