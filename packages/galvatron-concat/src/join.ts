import { basename, dirname, join, resolve } from 'node:path';
import { commentUrl, type TracedFile, type VinylFile } from '@galvatron/core';
import { joinedMap, joinedMapJson } from './source-map.js';
import { MapParts } from './map-parts.js';
import type { Settings } from './options.js';
import type { Bundle } from './plan.js';
import { codeFor } from './scripts.js';

type FileClass = new (fields: Pick<VinylFile, 'cwd' | 'base' | 'path' | 'contents'>) => VinylFile;

/** The bundles, each followed by its map if that is a file. */
export function joinBundles(bundles: Bundle[], { remember = true, mapFilesIn }: Settings): VinylFile[] {
  const parts = new MapParts(remember);
  const files = bundles.flatMap((bundle) => {
    const { name, scripts } = bundle;
    const first = scripts[0] as VinylFile;
    const code = scripts.map((script) => codeFor(script, bundle));
    if (!scripts.some(({ sourceMap }) => sourceMap)) return fileBeside(first, name, Buffer.concat(code));

    const own = scripts.map((script, index) => parts.of(script, code[index] as Buffer));
    if (mapFilesIn === undefined)
      return Object.assign(fileBeside(first, name, Buffer.concat(code)), {
        sourceMap: joinedMap(own, name, first.base),
      });
    const comment = Buffer.from(`//# sourceMappingURL=${commentUrl(`${basename(name)}.map`)}\n`);
    const json = joinedMapJson(own, basename(name), dirname(resolve(first.cwd, mapFilesIn, name)));
    return [
      fileBeside(first, name, Buffer.concat([...code, comment])),
      fileBeside(first, `${name}.map`, json),
    ];
  });
  parts.finish(entriesOf(bundles));
  return files;
}

/** A new file of the same class. A clone would keep the script's record and its time of change. */
function fileBeside(script: VinylFile, name: string, contents: Buffer): VinylFile {
  const { cwd, base } = script;
  return new (script.constructor as FileClass)({ cwd, base, path: join(base, name), contents });
}

/** What the memory knows a build by. A vendor bundle has no entry, and goes by its own path. */
function entriesOf(bundles: Bundle[]): string[] {
  return bundles.flatMap(({ name, scripts }) => {
    const entries = (scripts as Partial<TracedFile>[]).filter(({ trace }) => trace?.entry);
    return entries.length > 0
      ? entries.map(({ trace }) => trace?.path ?? '')
      : join((scripts[0] as VinylFile).base, name);
  });
}
