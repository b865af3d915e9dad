import { basename, dirname, join, resolve } from 'node:path';
import { commentUrl, type OutputRecord, type VinylFile } from '@galvatron/core';
import { fileBeside } from '#libs/outputs';
import { OutputBytes, type Piece } from './bytes.js';
import { joinedMap, joinedMapJson } from './source-map.js';
import { MapParts } from './map-parts.js';
import type { Settings } from './options.js';
import type { Bundle } from './plan.js';
import { codeFor } from './scripts.js';

/** The bundles, each followed by its map if that is a file. */
export function joinBundles(
  bundles: Bundle[],
  records: Map<Bundle, OutputRecord>,
  { remember = true, mapFilesIn }: Settings,
): VinylFile[] {
  if (bundles.length === 0) return [];
  const parts = new MapParts(remember);
  const bytes = new OutputBytes(remember);
  const files = bundles.flatMap((bundle) => {
    const { name, scripts, first } = bundle;
    const folder = resolve(first.cwd, mapFilesIn ?? first.base);
    const owner = `${entriesOf([bundle]).join()} ${folder}`;
    const output = (path: string, pieces: Piece[]): VinylFile =>
      fileBeside(first, path, bytes.of(`${owner} ${path}`, pieces));
    const bundleOf = (pieces: Piece[]): VinylFile =>
      Object.assign(output(name, pieces), { output: records.get(bundle) });
    const code = scripts.map((script) => codeFor(script, bundle));
    if (!scripts.some(({ sourceMap }) => sourceMap)) return bundleOf(code);

    const own = scripts.map((script, index) => parts.of(script, code[index] ?? script.contents));
    if (mapFilesIn === undefined)
      return Object.assign(bundleOf(code), { sourceMap: joinedMap(own, name, first.base) });
    const comment = Buffer.from(`//# sourceMappingURL=${commentUrl(`${basename(name)}.map`)}
`);
    return [
      bundleOf([...code, comment]),
      output(`${name}.map`, joinedMapJson(own, basename(name), dirname(join(folder, name)))),
    ];
  });
  const entries = entriesOf(bundles);
  parts.finish(entries);
  bytes.finish(entries);
  return files;
}

/** What the memory knows a build by. A vendor bundle has no entry, and goes by its own path. */
function entriesOf(bundles: Bundle[]): string[] {
  return bundles.flatMap(({ name, scripts, first }) => {
    const entries = scripts.filter(({ trace }) => trace?.entry);
    return entries.length > 0 ? entries.map(({ trace }) => trace?.path ?? '') : join(first.base, name);
  });
}
