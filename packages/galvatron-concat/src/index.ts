import type { Transform } from 'node:stream';
import type { VinylFile } from '@galvatron/core';
import { isScript } from '@galvatron/core/bundle';
import { Stage } from '#libs/stream';
import { isBuffered } from '#libs/text';
import { joinBundles } from './join.js';
import { settle, type BundleName, type ConcatOptions } from './options.js';
import { checkPlaces, planBundles, type Script } from './plan.js';
import { recordsOf } from './records.js';
import { checkGlobalized } from './scripts.js';

export type { BundleName, ConcatOptions };

/** A stream that makes a complete bundle for each entry. Files that are not scripts pass through. */
export function concat(options?: ConcatOptions): Transform;
/** A stream that joins globalized scripts into the bundle, or the bundles, that `name` gives. */
export function concat(name: BundleName | undefined, options?: ConcatOptions): Transform;
export function concat(first?: BundleName | ConcatOptions, second?: ConcatOptions): Transform {
  const settings =
    typeof first === 'object' && second === undefined ? settle(undefined, first) : settle(first, second);
  const scripts: Script[] = [];
  const passed = new Map<string, VinylFile>();
  const stream = new Stage({
    name: 'concat',
    source: 'globalize',
    onWarning: settings.onWarning,
    needsBuffer: isScript,
    take(file) {
      if (isBuffered(file) && isScript(file)) return void scripts.push(file);
      passed.set(file.path, file);
      return file;
    },
    finish(warn) {
      checkGlobalized(scripts, warn);
      const bundles = planBundles(scripts.splice(0), settings.name);
      checkPlaces(bundles, passed);
      return joinBundles(bundles, recordsOf(bundles, [...passed.values()]), settings);
    },
  });
  // For cache: each bundle is made from many files.
  return Object.assign(stream, { cacheable: false });
}

export default concat;
