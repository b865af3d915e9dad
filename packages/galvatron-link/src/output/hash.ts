import { createHash } from 'node:crypto';
import { extname, relative, sep } from 'node:path';
import type { TracedFile, VinylFile } from '@galvatron/core';
import { recordOf } from '@galvatron/core/bundle';
import { linkError } from '../errors.js';
import { relativeOf, type Inputs } from '../inputs.js';
import type { LinkOptions } from '../options.js';
import type { PlannedBundle } from '../plan.js';
import { fileBeside } from './new-file.js';

export const HASH_LENGTH = 10;

/** What gulp-rev puts on a file, so that the plugins made for it work. styles sets these and the last two. */
interface Revised extends VinylFile, Partial<Pick<TracedFile, 'trace'>> {
  revOrigPath?: string;
  revOrigBase?: string;
  revHash?: string;
  isManifest?: boolean;
  namedByStylesheet?: boolean;
}

/** An asset that a stylesheet names keeps its name, since link does not rewrite stylesheets. */
export function hashAssets(files: Revised[]): void {
  for (const file of files) {
    const isSettled =
      file.revHash !== undefined || file.isManifest || file.namedByStylesheet || file.path.endsWith('.map');
    if (file.trace?.format !== 'asset' || !file.isBuffer() || isSettled) continue;
    file.path = withHash(file.path, [file.contents as Buffer]);
    noteHash(file);
  }
}

/** Workers may name each other in a ring, so their hashes come from what goes in, and are known before any is linked. */
export function hashWorkers(workers: PlannedBundle[], inputs: Inputs, { minify, target }: LinkOptions): void {
  const hashed = workers.map(({ name }) => {
    const parts: (string | Buffer)[] = [JSON.stringify([minify, target])];
    const bundles = new Set([name]);
    for (const bundle of bundles) {
      for (const file of inputs.scripts.filter((script) =>
        recordOf(script).worker?.bundles.includes(bundle),
      )) {
        const { trace, imports, contents } = file as TracedFile;
        const targets = imports.map((found) =>
          found.asset ? inputs.placeOf(found) : (found.id ?? found.inline ?? found.external),
        );
        parts.push(
          JSON.stringify([trace.id, trace.env, trace.define, trace.publicPath, targets]),
          contents as Buffer,
        );
        for (const { kind, inline } of imports) if (kind === 'worker') bundles.add(String(inline));
      }
    }
    return withHash(name, parts);
  });
  workers.forEach((worker, index) => {
    inputs.workerNames.set(worker.name, hashed[index] as string);
    worker.name = hashed[index] as string;
  });
}

function withHash(path: string, parts: (string | Buffer)[]): string {
  const hash = parts.reduce((sum, part) => sum.update(part), createHash('sha256')).digest('hex');
  const extension = extname(path);
  return `${path.slice(0, path.length - extension.length)}-${hash.slice(0, HASH_LENGTH)}${extension}`;
}

/** For a file whose name now ends in a hash. */
export function noteHash(file: Revised): void {
  const extension = extname(file.path);
  const end = file.path.length - extension.length;
  file.revHash = file.path.slice(end - HASH_LENGTH, end);
  file.revOrigPath = file.path.slice(0, end - HASH_LENGTH - 1) + extension;
  file.revOrigBase = file.base;
}

/** One manifest lists every hashed file, those of styles too, and takes the place of the one that styles made. */
export function withManifest(files: Revised[]): VinylFile[] {
  const [model] = files;
  if (!model) return files;
  const names = new Map<string, string>();
  for (const file of files) {
    if (file.revOrigPath === undefined) continue;
    const plain = relative(file.revOrigBase ?? file.base, file.revOrigPath).replaceAll(sep, '/');
    // Two chunks may be named after files of one name. Entries come first, and keep theirs.
    let free = plain;
    for (let count = 2; names.has(free); count++) free = plain.replace(/(?=\.[^./]+$)|$/, String(count));
    names.set(free, relativeOf(file));
  }
  const sorted = Object.fromEntries([...names].sort(([a], [b]) => (a < b ? -1 : 1)));
  const manifest: Revised = fileBeside(model, 'manifest.json', `${JSON.stringify(sorted, null, 2)}\n`);
  manifest.isManifest = true;
  return [...files.filter(({ isManifest }) => !isManifest), manifest];
}

export function checkClashes(bundles: VinylFile[], outputs: VinylFile[]): void {
  const counts = new Map<string, number>();
  for (const { path } of outputs) counts.set(path, (counts.get(path) ?? 0) + 1);
  const clash = bundles.find(({ path }) => counts.get(path) !== 1);
  if (clash)
    throw linkError('OUTPUT_CLASH', 'Two outputs would be written here. Rename one of them.', {
      file: clash.path,
    });
}
