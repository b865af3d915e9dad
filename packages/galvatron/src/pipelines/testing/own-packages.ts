import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGES = join(import.meta.dirname, '../../../..');

/** The links that give a project every built package of this workspace. */
export const ownPackages = () =>
  Object.fromEntries(
    readdirSync(PACKAGES).map((folder) => {
      const { name } = JSON.parse(readFileSync(join(PACKAGES, folder, 'package.json'), 'utf8'));
      return [`node_modules/${name}`, { linkTo: join(PACKAGES, folder) }];
    }),
  );
