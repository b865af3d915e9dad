import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { npm, pnpm } from './commands.js';
import { manifestIn, root } from './workspace.js';

/**
 * Packs the built packages in these folders of `packages/` as they would be published, and gives each one's
 * `file:` specifier by its npm name. Nothing is written outside `destination`, so calls may overlap.
 */
export async function pack(folders: string[], destination: string): Promise<Record<string, string>> {
  const manifests = folders.map((folder) => {
    const path = join(root, 'packages', folder);
    if (!existsSync(join(path, 'dist'))) throw new Error(`${path} is not built. Run npm run build first.`);
    return manifestIn(path);
  });
  // By folder, because the root has the umbrella's name.
  const filters = folders.flatMap((folder) => ['--filter', `./packages/${folder}`]);
  // Only pnpm turns `workspace:` ranges into versions.
  await pnpm(root, ...filters, 'pack', '--pack-destination', destination);

  const tarball = ({ name, version }) => `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
  return Object.fromEntries(manifests.map((each) => [each.name, `file:${join(destination, tarball(each))}`]));
}

/** Installs the dependencies of the project in `cwd`, and any `specifiers`, from npm's cache where it can. */
export async function install(cwd: string, ...specifiers: string[]): Promise<void> {
  await npm(cwd, 'install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error', ...specifiers);
}
