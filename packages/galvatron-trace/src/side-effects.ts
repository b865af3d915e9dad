import { dirname } from 'node:path';
import { posixRelative } from '@galvatron/core';
import { globMatcher } from './glob-matcher.js';
import type { Manifest, Manifests } from '#libs/resolve';

/** Reads the `sideEffects` field of manifests: `false`, or globs for the files that do have effects. */
export class SideEffects {
  readonly #manifests: Manifests;
  readonly #tests = new Map<string, (path: string) => boolean>();

  constructor(manifests: Manifests) {
    this.#manifests = manifests;
  }

  /** Whether the file may be left out when none of its exports is used. */
  isFree(path: string, folder = dirname(path)): boolean {
    let test = this.#tests.get(folder);
    if (!test) {
      test = this.#testFor(folder);
      this.#tests.set(folder, test);
    }
    return test(path);
  }

  #testFor(folder: string): (path: string) => boolean {
    const manifest = this.#manifests.nearest(folder);
    if (!manifest) return () => false;
    if (manifest.folder !== folder) return (path) => this.isFree(path, manifest.folder);
    const { sideEffects, name } = manifest.fields;
    // A stub such as `{ "type": "module" }` leaves the answer to its package.
    if (sideEffects === undefined && name === undefined && dirname(folder) !== folder)
      return (path) => this.isFree(path, dirname(folder));
    return Array.isArray(sideEffects) ? outsideOf(sideEffects, manifest) : () => sideEffects === false;
  }
}

function outsideOf(listed: unknown[], { folder }: Manifest): (path: string) => boolean {
  if (!listed.every((glob): glob is string => typeof glob === 'string' && glob !== '')) return () => false;
  // As in webpack, a glob with no slash matches in any folder.
  const globs = listed.map((glob) => (glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`));
  try {
    const hasEffects = globMatcher(globs);
    return (path) => !hasEffects(posixRelative(folder, path));
  } catch {
    // It is a stranger's glob, and keeping every file is always right.
    return () => false;
  }
}
