import { resolve } from 'node:path';
import { isNegatedGlob } from '@galvatron/core';
import { isWithin } from '#libs/paths';
import { filesBelow, isFile, isFolder } from '#libs/resolve';
import { filesMatching, globMatcher, readGlob } from '../globs.js';
import { memo } from '../memo.js';
import { mayBeNamed } from './names.js';

/** What the user has declared for a file, in `dependencies` and in `inputs`. */
export class ListedFiles {
  /** From `dependencies`: each path as it was listed, whether it exists or not, and each file that a glob matches. */
  readonly paths: string[];
  /** The part of `paths` that came from globs. */
  readonly globMatches: string[];
  /** The folders that the globs start from. */
  readonly globFolders: string[] = [];
  /** The part of `paths` that are folders. */
  readonly folders: string[];
  /** Both options' files, without those in listed folders. */
  readonly files: Set<string>;
  #withFolders: string[] | undefined;

  constructor(dependencies: readonly string[], inputs: string[], cwd: string) {
    const paths = new Set<string>();
    const matches = new Set<string>();
    for (const text of dependencies) {
      const literal = resolve(cwd, text);
      // A name such as `[id].js` or `!notes` may be a file's own.
      const exists = isFile(literal) || isFolder(literal);
      if (isNegatedGlob(text) && !exists) {
        for (const path of [...paths].filter(globMatcher(text.slice(1), cwd))) paths.delete(path);
        continue;
      }
      const glob = readGlob(text, cwd);
      if (exists || glob.isLiteral) paths.add(exists ? literal : glob.start);
      if (glob.isLiteral) continue;
      if (!exists) this.globFolders.push(glob.base);
      for (const path of filesMatching(glob)) {
        paths.add(path);
        matches.add(path);
      }
    }
    this.paths = [...paths];
    this.globMatches = this.paths.filter((path) => matches.has(path));
    this.folders = this.paths.filter((path) => !matches.has(path) && isFolder(path));
    this.files = new Set([...this.paths.filter((path) => matches.has(path) || isFile(path)), ...inputs]);
  }

  /** Whether a change to this file already changes the key. */
  covers(path: string): boolean {
    return this.files.has(path) || this.folders.some((folder) => isWithin(folder, path));
  }

  /** The listed files that an import or include of this name could mean. */
  readonly named = memo((name): string[] => {
    this.#withFolders ??= [...this.files, ...this.folders.flatMap((folder) => filesBelow(folder))];
    return this.#withFolders.filter((path) => mayBeNamed(path, name));
  });
}
