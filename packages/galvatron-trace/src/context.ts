import type { GalvatronError } from '@galvatron/core';
import type { Scanner } from '@galvatron/core/scan';
import type { Warn } from '#libs/errors';
import { Disk, Manifests, Resolver, Tsconfigs } from '#libs/resolve';
import { beforeCompiling, type Compilation } from '#libs/stream';
import { PLUGIN } from './errors.js';
import { createScanner } from './libraries.js';
import type { FileMemory } from './load/memory.js';
import type { Settings } from './options/options.js';
import { SideEffects } from './side-effects.js';

/** What the stages of one trace share. */
export interface TraceContext {
  settings: Settings;
  /** Whether the entries came with source maps. */
  wantsMaps: boolean;
  memory: FileMemory;
  disk: Disk;
  manifests: Manifests;
  tsconfigs: Tsconfigs;
  resolver: Resolver;
  scanner: Scanner;
  sideEffects: SideEffects;
  /** By the path of the author's file. */
  compilations: Map<string, Compilation>;
  warn: Warn;
}

export function createContext(
  given: Pick<TraceContext, 'settings' | 'wantsMaps' | 'memory' | 'disk' | 'warn'>,
): TraceContext {
  const { settings, disk } = given;
  const compilations = new Map<string, Compilation>();
  const warn = (warning: GalvatronError): void => given.warn(beforeCompiling(warning, compilations));
  const manifests = new Manifests(disk);
  const tsconfigs = new Tsconfigs(settings, disk, warn);
  return {
    ...given,
    manifests,
    tsconfigs,
    resolver: new Resolver(settings, disk, manifests, tsconfigs),
    scanner: createScanner(),
    sideEffects: new SideEffects(manifests),
    compilations,
    warn,
  };
}

export function createDisk({ transforms, streamModules }: Settings): Disk {
  const disk = new Disk(PLUGIN);
  disk.expectsWrites = transforms.some(({ cacheKey }) => cacheKey === undefined);
  streamModules?.forEach((text, path) => disk.addFile(disk.realPath(path), Buffer.from(text)));
  return disk;
}
