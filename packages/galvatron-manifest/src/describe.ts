import { posix } from 'node:path';
import type { OutputFile, VinylFile } from '@galvatron/core';
import type { MaybeTraced } from '#libs/graph';
import { hasOutput, placeOf, type Outputs } from '#libs/outputs';

/** One item of the manifest, as Vite writes it. Empty lists are left out. */
export interface ManifestChunk {
  /** The path from the base. So are those in `css` and `assets`. */
  file: string;
  /** The source's name, with no folder or extension. */
  name?: string;
  /** The same as the key, on an item that stands for a source file. */
  src?: string;
  isEntry?: true;
  isDynamicEntry?: true;
  /** The keys of the bundles that must load first. */
  imports?: string[];
  /** The keys of the chunks that it may load later. */
  dynamicImports?: string[];
  css?: string[];
  assets?: string[];
}

/** By the path of the source from the root, or else by `_` and the path of the output. */
export type Manifest = Record<string, ManifestChunk>;

type Naming = Pick<ManifestChunk, 'name' | 'src' | 'isEntry' | 'isDynamicEntry'>;

export function describe(
  files: MaybeTraced[],
  outputs: Outputs,
  keyOf: (source: string) => string,
): Manifest {
  const items = new Map<string, ManifestChunk>();
  const namings = nameOutputs(outputs.recorded, keyOf);
  const keyAt = (place: string): string => {
    const file = outputs.fileAt(place);
    const [first] = (file && namings.get(file)) ?? [];
    // A filter may have sent a bundle another way.
    if (!first) items.set(`_${place}`, { file: place });
    return first?.[0] ?? `_${place}`;
  };
  const assetsOf = (file: VinylFile | undefined): string[] =>
    file && hasOutput(file) ? file.output.assets : [];

  for (const file of outputs.recorded) {
    const { imports, dynamicImports, sheets } = file.output;
    const assets = [file, ...sheets.map((sheet) => outputs.fileAt(sheet))].flatMap(assetsOf);
    const lists = Object.entries({
      imports: imports.map(keyAt),
      dynamicImports: dynamicImports.map(keyAt),
      css: sheets.map((sheet) => outputs.now(sheet)),
      assets: [...new Set(assets.map((asset) => outputs.now(asset)))],
    }).filter(([, list]) => list.length > 0);
    for (const [key, naming] of namings.get(file) ?? [])
      items.set(key, { file: placeOf(file), ...naming, ...Object.fromEntries(lists) });
  }

  const named = new Set(outputs.recorded.flatMap(assetsOf).map((asset) => outputs.fileAt(asset)));
  for (const file of files) {
    const { trace } = file;
    if (trace?.format !== 'asset' || !(named.has(file) || (trace.entry && isAlone(file)))) continue;
    const src = keyOf(trace.path);
    if (!items.has(src)) items.set(src, { file: placeOf(file), src });
  }
  return Object.fromEntries([...items].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Whether it is neither a stylesheet, which its record describes, nor the source map of one. */
function isAlone(file: VinylFile): boolean {
  return !('output' in file) && !file.path.endsWith('.map');
}

/** The keys of each output. A bundle has one for each of its entries, and a stylesheet has none unless it is one. */
function nameOutputs(
  files: OutputFile[],
  keyOf: (source: string) => string,
): Map<VinylFile, [string, Naming][]> {
  const entries = new Set(files.flatMap(({ output }) => output.entries));
  const bySource = (source: string, role: Naming): [string, Naming] => {
    const src = keyOf(source);
    return [src, { name: posix.parse(src).name, src, ...role }];
  };
  const namesOf = (file: OutputFile): [string, Naming][] => {
    const { format, lazyModule, entries: own } = file.output;
    if (own.length > 0 || format === 'css') return own.map((entry) => bySource(entry, { isEntry: true }));
    if (lazyModule === undefined) return [[`_${placeOf(file)}`, {}]];
    const role = { isDynamicEntry: true } as const;
    return [entries.has(lazyModule) ? [`_${placeOf(file)}`, role] : bySource(lazyModule, role)];
  };
  return new Map(files.map((file) => [file, namesOf(file)]));
}
