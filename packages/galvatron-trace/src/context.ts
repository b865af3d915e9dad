import type { GalvatronError } from '@galvatron/core';
import type { Scanner } from '@galvatron/core/scan';
import type { Settings } from './options/options.js';
import { Disk, Manifests, noInputs, Resolver, Tsconfigs } from '#libs/resolve';
import { PLUGIN } from './errors.js';
import { createScanner } from './libraries.js';
import { SideEffects } from './side-effects.js';

/** What the stages of one trace share. */
export interface TraceContext {
  settings: Settings;
  disk: Disk;
  manifests: Manifests;
  tsconfigs: Tsconfigs;
  resolver: Resolver;
  scanner: Scanner;
  sideEffects: SideEffects;
  warn(warning: GalvatronError): void;
}

export function createContext(
  settings: Settings,
  warn: TraceContext['warn'],
  inputs = noInputs(),
): TraceContext {
  const disk = new Disk(PLUGIN, inputs);
  const manifests = new Manifests(disk);
  const tsconfigs = new Tsconfigs(settings, disk, warn);
  const resolver = new Resolver(settings, disk, manifests, tsconfigs);
  return {
    settings,
    disk,
    manifests,
    tsconfigs,
    resolver,
    scanner: createScanner(),
    sideEffects: new SideEffects(manifests),
    warn,
  };
}
