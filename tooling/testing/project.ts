import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export type Files = Record<string, string | Uint8Array | { linkTo: string }>;

/**
 * Writes `files` to a new folder, which is removed when the current test ends, and returns its path.
 * A concurrent test must pass its `context`, because vitest cannot tell which of those is the current one.
 */
export function project(files: Files = {}, context = { onTestFinished }): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'galvatron-')));
  context.onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  writeFiles(root, files);
  return root;
}

export function writeFiles(root: string, files: Files): void {
  for (const [name, contents] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    if (typeof contents === 'object' && 'linkTo' in contents) symlinkSync(contents.linkTo, path);
    else writeFileSync(path, contents);
  }
}
