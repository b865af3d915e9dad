// Changesets leaves the root alone, but a git URL installs the umbrella under the root's version.
import { readFileSync, writeFileSync } from 'node:fs';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { version } = read('packages/galvatron/package.json');
writeFileSync('package.json', JSON.stringify({ ...read('package.json'), version }, null, 2) + '\n');
