// What the command must not write over.
import { existsSync, readFileSync, realpathSync, type Stats } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import { isInstalled, type TracedFile } from '@galvatron/core';
import { isObject } from '#libs/options';
import { isInPackagesFolder } from '#libs/paths';
import { BuildContext } from './build-context.js';
import { commandError } from './errors.js';
import type { Command } from './flags/arguments.js';
import { isHashManifest, outputFile } from './outputs.js';
import { traceEntries } from './tracing.js';
import type { Place } from './writing.js';

/** The id of a barrel that prune has cut down ends in the names that it kept. */
const PRUNED = /\?[^/]*$/;

/** The extension of a name in a manifest, with the number that tells two chunks of one name apart. */
const ENDING = /\d*(?:\.[^./]*)?$/;

/** Refuses to write two files to one path, or over a file of the user's. */
export async function checkPlaces(
  places: Place[],
  traced: TracedFile[],
  command: Command,
  context: BuildContext,
): Promise<void> {
  const taken = new Set<string>();
  const strangers = new Map<string, string>();
  for (const { path, file, stat, isOurs } of places) {
    if (stat) {
      const real = realpathSync.native(path);
      if (isRead(real, context) || command.configFiles.includes(real)) refuseSource(path);
      if (!isOurs) strangers.set(real, path);
      if (!isOurs && file && isHashManifest(file)) checkManifest(path, stat);
    }
    if (taken.has(path))
      throw commandError('OUTPUT_CLASH', 'Two outputs would be written here. Rename one of them.', path);
    taken.add(path);
  }
  if (strangers.size === 0) return;

  const unread = [...unfollowedFiles(traced), ...(await prunedFiles(traced, [...strangers.keys()], command))];
  for (const source of unread) {
    const path = strangers.get(source);
    if (path !== undefined) refuseSource(path);
  }
}

export function isRead(realPath: string, { streams }: BuildContext): boolean {
  return streams.some(({ inputs }) => inputs.read.has(realPath));
}

function refuseSource(path: string): never {
  const reason = 'This is one of the sources, and writing here would destroy it. Choose another output.';
  throw commandError('OUTPUT_IS_SOURCE', reason, path);
}

/** What the imports in dead branches may mean. */
function unfollowedFiles(traced: TracedFile[]): string[] {
  return traced.flatMap(({ trace, imports }) =>
    imports
      .filter(({ path, value }) => path === null && value.startsWith('.'))
      .map(({ value }) => resolve(dirname(trace.path), value))
      .flatMap((path) => [path, `${path}.js`, resolve(path, 'index.js')]),
  );
}

/** The files behind the pruned barrels. Those of packages are many, and are traced only for an output in a package. */
async function prunedFiles(traced: TracedFile[], outputs: string[], command: Command): Promise<string[]> {
  const writesToPackage = outputs.some(isInPackagesFolder);
  const context = new BuildContext();
  const quiet = { ...command, trace: { ...command.trace, remember: false, onWarning: () => {} } };
  const seen = new Set<string>();
  // As an entry, a barrel is followed whole. Those below it are pruned again, and get their own turn.
  for (let files = traced; files.length > 0;) {
    const barrels = files
      .filter(({ trace }) => PRUNED.test(trace.id) && (writesToPackage || !isInstalled(trace)))
      .map(({ trace }) => trace.path)
      .filter((path) => !seen.has(path) && existsSync(path));
    if (barrels.length === 0) break;
    barrels.forEach((path) => seen.add(path));
    const entries = barrels.map((path) => outputFile(path, readFileSync(path)));
    // The build does not need these files, so a fault in one must not stop it. What was read until then still counts.
    files = await traceEntries(entries, quiet, context).catch(() => []);
  }
  return context.streams.flatMap(({ inputs }) => [...inputs.read]);
}

/** Web apps and browser extensions have a `manifest.json` of their own. */
function checkManifest(path: string, stat: Stats): void {
  if (!stat.isFile() || stat.size === 0 || listsHashedNames(readFileSync(path, 'utf8'))) return;
  const reason =
    'This file is not a list of hashed names, and --hash would write over it. Give that list another name with --hash-manifest <name>.';
  throw commandError('OUTPUT_IS_SOURCE', reason, path);
}

function listsHashedNames(text: string): boolean {
  const isHashed = ([plain, hashed]: [string, unknown]): boolean =>
    typeof hashed === 'string' &&
    posix.extname(hashed) === posix.extname(plain) &&
    posix.basename(hashed).startsWith(posix.basename(plain).replace(ENDING, '')) &&
    hashed.includes('-');
  try {
    const names: unknown = JSON.parse(text);
    return isObject(names) && Object.entries(names).every(isHashed);
  } catch {
    return false;
  }
}
