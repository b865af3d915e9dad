import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { installedAt, projectWith } from './installed.js';

/** A project as create-vite makes it, with these packages installed. */
export function templateProject(name, packages) {
  const root = projectWith(packages);
  cpSync(join(installedAt('create-vite'), `template-${name}`), root, { recursive: true });
  return root;
}
