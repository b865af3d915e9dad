import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { project } from '#testing/project';

export const require = createRequire(import.meta.url);

const MODULES = realpathSync(fileURLToPath(new URL('../../node_modules', import.meta.url)));

/** A project in which the named packages are installed, as links to this package's own copies. */
export function projectWith(packages, files) {
  const links = packages.map((name) => [
    `node_modules/${name}`,
    { linkTo: realpathSync(`${MODULES}/${name}`) },
  ]);
  return project({ ...Object.fromEntries(links), ...files });
}
