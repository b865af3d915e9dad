import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

const root = join(import.meta.dirname, '../..');
const manifestIn = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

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
  // Only pnpm turns `workspace:` ranges into versions.
  const filters = manifests.flatMap(({ name }) => ['--filter', name]);
  const pnpm = ['exec', '--yes', '--prefer-offline', '--', manifestIn(root).packageManager];
  await npm([...pnpm, ...filters, 'pack', '--pack-destination', destination], root);

  const tarball = ({ name, version }) => `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
  return Object.fromEntries(manifests.map((each) => [each.name, `file:${join(destination, tarball(each))}`]));
}

/** Installs the dependencies of the project in `cwd`, from npm's cache where it can. */
export async function install(cwd: string): Promise<void> {
  await npm(['install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'], cwd);
}

function npm(args: string[], cwd: string) {
  // On Windows npm is a batch file, which only a shell can start.
  const [program, ...start] = process.platform === 'win32' ? ['cmd', '/c', 'npm'] : ['npm'];
  return promisify(execFile)(program, [...start, ...args], { cwd });
}
