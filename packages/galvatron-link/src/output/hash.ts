import { createHash } from 'node:crypto';
import { extname } from 'node:path';
import type { TracedFile, VinylFile } from '@galvatron/core';
import { recordOf } from '@galvatron/core/bundle';
import { type Buffered, isBuffered } from '#libs/text';
import type { Inputs } from '../inputs.js';
import type { LinkOptions } from '../options.js';
import type { PlannedBundle } from '../plan.js';

export const HASH_LENGTH = 10;

/** What gulp-rev puts on a file, so that the plugins made for it work. styles sets these and the last two. */
export interface HashedFile extends VinylFile, Partial<Pick<TracedFile, 'trace'>> {
  revOrigPath?: string;
  revOrigBase?: string;
  revHash?: string;
  isManifest?: boolean;
  namedByStylesheet?: boolean;
}

/** An asset that a stylesheet names keeps its name, since link does not rewrite stylesheets. */
export function hashAssets(files: HashedFile[]): void {
  for (const file of files) {
    const isSettled =
      file.revHash !== undefined || file.isManifest || file.namedByStylesheet || file.path.endsWith('.map');
    if (file.trace?.format !== 'asset' || !isBuffered(file) || isSettled) continue;
    file.path = withHash(file.path, [file.contents]);
    noteHash(file);
  }
}

/** Workers may name each other in a ring, so their hashes come from what goes in, and are known before any is linked. */
export function hashWorkers(workers: PlannedBundle[], inputs: Inputs, { minify, target }: LinkOptions): void {
  const hashed = workers.map((worker) => {
    const { name } = worker;
    const parts: (string | Buffer)[] = [JSON.stringify([minify, target])];
    const bundles = new Set([name]);
    for (const bundle of bundles) {
      for (const file of inputs.scripts.filter((script) =>
        recordOf(script).worker?.bundles.includes(bundle),
      )) {
        const { trace, imports, contents } = file as Buffered<TracedFile>;
        const targets = imports.map((found) =>
          found.asset ? inputs.placeOf(found) : (found.id ?? found.inline ?? found.external),
        );
        parts.push(JSON.stringify([trace.id, trace.env, trace.define, trace.publicPath, targets]), contents);
        for (const { kind, inline } of imports) if (kind === 'worker') bundles.add(String(inline));
      }
    }
    return { worker, name: withHash(name, parts) };
  });
  for (const { worker, name } of hashed) {
    inputs.workerNames.set(worker.name, name);
    worker.name = name;
  }
}

function withHash(path: string, parts: (string | Buffer)[]): string {
  const hash = parts.reduce((sum, part) => sum.update(part), createHash('sha256')).digest('hex');
  const extension = extname(path);
  return `${path.slice(0, path.length - extension.length)}-${hash.slice(0, HASH_LENGTH)}${extension}`;
}

/** For a file whose name now ends in a hash. */
export function noteHash(file: HashedFile): void {
  const extension = extname(file.path);
  const end = file.path.length - extension.length;
  file.revHash = file.path.slice(end - HASH_LENGTH, end);
  file.revOrigPath = file.path.slice(0, end - HASH_LENGTH - 1) + extension;
  file.revOrigBase = file.base;
}
