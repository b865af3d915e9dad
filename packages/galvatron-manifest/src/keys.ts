import { realpathSync } from 'node:fs';
import { isOutside, posixRelative } from '#libs/paths';

/** Gives a function that tells the key of a source file: its path from the root, with forward slashes. */
export function keysFrom(root: string): (path: string) => string {
  let realRoot: string | undefined;
  return (path) => {
    const key = posixRelative(root, path);
    if (!isOutside(key)) return key;
    // trace gives real paths, and the way to the root may lead through a link.
    realRoot ??= realPathOf(root);
    return shorter(key, posixRelative(realRoot, path));
  };
}

function shorter(a: string, b: string): string {
  return b.length < a.length ? b : a;
}

function realPathOf(folder: string): string {
  try {
    return realpathSync.native(folder);
  } catch {
    // Files that were made in memory may have a folder that does not exist.
    return folder;
  }
}
