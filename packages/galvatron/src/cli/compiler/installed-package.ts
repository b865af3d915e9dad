import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface InstalledPackage {
  folder: string;
  major: number;
}

/** A package of the project's own, as the file at `path` would find it. `require.resolve` would also try global folders. */
export function installedPackage(name: string, path: string): InstalledPackage | undefined {
  const above = dirname(path);
  if (above === path) return undefined;
  const folder = join(above, 'node_modules', name);
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest)) return installedPackage(name, above);
  const major = /"version"\s*:\s*"(\d+)/.exec(readFileSync(manifest, 'utf8'))?.[1];
  return { folder, major: Number(major ?? 0) };
}
