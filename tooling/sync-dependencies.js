// Two manifests repeat the run-time dependencies of other packages. This writes both from the packages' own.
// - The umbrella's command holds copies of its siblings, and must be able to load what they load.
// - A git URL installs the root, with a build of the umbrella inside it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** What only the command itself loads. Add a library of the command's here. */
const COMMAND_OWN = ['d3-hierarchy'];
/** What `build-command.ts` puts inside the command. */
const INSIDE_COMMAND = ['es-module-lexer', 'vinyl'];

const root = join(import.meta.dirname, '..');
const read = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
const manifests = readdirSync(join(root, 'packages')).map((name) => read(`packages/${name}`));
const isOurs = (name) => manifests.some((manifest) => manifest.name === name);

const umbrella = read('packages/galvatron');
const siblings = manifests.filter(
  ({ name }) => name in umbrella.dependencies || name === '@galvatron/vinyl-fs',
);
const theirs = siblings
  .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
  .filter(([name]) => !isOurs(name) && !name.startsWith('@types/'));
const own = Object.entries(umbrella.dependencies).filter(
  ([name]) => isOurs(name) || COMMAND_OWN.includes(name),
);

write('packages/galvatron', [...own, ...theirs.filter(([name]) => !INSIDE_COMMAND.includes(name))]);
write('.', [...own.filter(([name]) => !isOurs(name)), ...theirs]);

function write(folder, entries) {
  const dependencies = Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  writeFileSync(
    join(root, folder, 'package.json'),
    `${JSON.stringify({ ...read(folder), dependencies }, null, 2)}\n`,
  );
}
