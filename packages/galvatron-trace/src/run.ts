import type { GalvatronError } from '@galvatron/core';
import type { Scanner } from '@galvatron/core/scan';
import type { Settings } from './options.js';
import { Disk, noInputs } from './resolve/disk.js';
import { Manifests } from './resolve/manifests.js';
import { Resolver } from './resolve/resolver.js';
import { Tsconfigs } from './resolve/tsconfigs.js';
import { createScanner } from './scanner.js';

/** What the stages of one trace share. */
export interface Run {
  settings: Settings;
  disk: Disk;
  manifests: Manifests;
  tsconfigs: Tsconfigs;
  resolver: Resolver;
  scanner: Scanner;
  warn(warning: GalvatronError): void;
}

export function startRun(settings: Settings, warn: Run['warn'], inputs = noInputs()): Run {
  const disk = new Disk(inputs);
  const manifests = new Manifests(disk);
  const tsconfigs = new Tsconfigs(settings, disk, warn);
  const resolver = new Resolver(settings, disk, manifests, tsconfigs);
  return { settings, disk, manifests, tsconfigs, resolver, scanner: createScanner(), warn };
}

/** Work that pauses only when a `transform` returns a promise, so one body of code serves both forms of trace. */
export type Work<Result> = Generator<Promise<unknown>, Result, unknown>;

export async function finishAsync<Result>(work: Work<Result>): Promise<Result> {
  let step = work.next();
  while (!step.done) {
    step = await step.value.then(
      (value) => work.next(value),
      (error: unknown) => work.throw(error),
    );
  }
  return step.value;
}

export function finishSync<Result>(work: Work<Result>): Result {
  let step = work.next();
  while (!step.done) {
    // The error below is reported in place of whatever the promise comes to.
    step.value.catch(() => undefined);
    step = work.throw(
      new TypeError('trace(globs) cannot wait for a promise. Use the stream form, trace(options).'),
    );
  }
  return step.value;
}
