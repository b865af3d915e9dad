// Builds the package in the working directory, or every package when that is the root.
// tsup writes the code, in processes of its own. Meanwhile this process makes the declarations of all the packages
// in one pass, because loading TypeScript and its libraries takes longer than reading a package does.
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { bundleDeclarations } from './declarations/bundle.js';
import { writeDeclarations } from './declarations/write.js';

const packages = join(import.meta.dirname, '../packages');
const tsup = createRequire(import.meta.url).resolve('tsup/dist/cli-default.js');

const isRoot = relative('.', packages) === 'packages';
const folders = isRoot ? readdirSync(packages).map((name) => join(packages, name)) : [process.cwd()];

const waiting = [...folders];
async function buildCode() {
  while (waiting.length > 0) await promisify(execFile)(process.execPath, [tsup], { cwd: waiting.pop() });
}

const code = Array.from({ length: availableParallelism() }, buildCode);
const [declarations] = await Promise.all([bundleDeclarations(folders), ...code]);
// tsup empties `dist/`, so these go last.
writeDeclarations(declarations);
