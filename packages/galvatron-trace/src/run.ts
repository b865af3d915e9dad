import type { GalvatronError } from '@galvatron/core';
import type { Scanner } from '@galvatron/core/scan';
import type { Settings } from './options.js';
import { Disk, noInputs } from './resolve/disk.js';
import { Manifests } from './resolve/manifests.js';
import { Resolver } from './resolve/resolver.js';
import { createScanner } from './scanner.js';
import { SideEffects } from './side-effects.js';

/** What the stages of one trace share. */
export interface Run {
  settings: Settings;
  disk: Disk;
  manifests: Manifests;
  resolver: Resolver;
  scanner: Scanner;
  sideEffects: SideEffects;
  warn(warning: GalvatronError): void;
}

export function startRun(settings: Settings, warn: Run['warn'], inputs = noInputs()): Run {
  const disk = new Disk(inputs);
  const manifests = new Manifests(disk);
  const resolver = new Resolver(settings, disk, manifests);
  return {
    settings,
    disk,
    manifests,
    resolver,
    scanner: createScanner(),
    sideEffects: new SideEffects(manifests),
    warn,
  };
}
