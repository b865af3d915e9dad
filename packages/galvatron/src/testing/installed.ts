import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { project } from '#testing/project';

export const require = createRequire(import.meta.url);

const umbrella = new URL('../../', import.meta.url);

export const installedAt = (name) => realpathSync(new URL(`node_modules/${name}`, umbrella));

/** The links that give a project the built `galvatron`, and these of its development dependencies. */
export const installed = (...names) => ({
  'node_modules/galvatron': { linkTo: fileURLToPath(umbrella) },
  ...Object.fromEntries(names.map((name) => [`node_modules/${name}`, { linkTo: installedAt(name) }])),
});

export const projectWith = (packages, files) => project({ ...installed(...packages), ...files });
