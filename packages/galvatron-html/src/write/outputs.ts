import { resolve } from 'node:path';
import type { OutputFile, TracedFile, VinylFile } from '@galvatron/core';
import { posixRelative } from '#libs/paths';

type BuiltFile = VinylFile & Partial<TracedFile & OutputFile>;

export function placeOf({ cwd, base, path }: VinylFile): string {
  return posixRelative(resolve(cwd, base), path);
}

/** What the build made, found by what it was before any plugin renamed it. */
export class Outputs {
  /** The `publicPath` that trace had. */
  readonly publicPath: string | undefined;
  readonly #byPlace = new Map<string, BuiltFile>();
  readonly #bySource = new Map<string, VinylFile>();
  readonly #byEntry = new Map<string, OutputFile>();

  constructor(files: BuiltFile[]) {
    this.publicPath = files.find(({ trace }) => trace?.publicPath !== undefined)?.trace?.publicPath;
    for (const file of files) {
      const { trace, output, history, cwd, base } = file;
      // A source map that a plugin made by cloning a file still has that file's records and history.
      if (file.path.endsWith('.map') && !history[0]?.endsWith('.map')) continue;
      for (const path of history) this.#byPlace.set(posixRelative(resolve(cwd, base), path), file);
      if (trace?.format === 'asset' && trace.byUrl) this.#bySource.set(trace.path, file);
      output?.entries.forEach((entry) => this.#byEntry.set(entry, file as OutputFile));
    }
    for (const file of files) this.#byPlace.set(placeOf(file), file);
  }

  /** The file that is at this place, or once was. */
  at(place: string): BuiltFile | undefined {
    return this.#byPlace.get(place);
  }

  madeFrom(source: string): VinylFile | undefined {
    return this.#bySource.get(source);
  }

  bundleOf(entryPath: string): OutputFile | undefined {
    return this.#byEntry.get(entryPath);
  }

  /** The places of what must load with a bundle: the bundles before it, and the stylesheets of them all. */
  needsOf(bundle: OutputFile): { bundles: string[]; sheets: string[] } {
    const bundles = new Set(bundle.output.imports);
    for (const place of bundles) this.at(place)?.output?.imports.forEach((next) => bundles.add(next));
    const others = [...bundles].filter((place) => this.at(place) !== bundle);
    return { bundles: others, sheets: bundle.output.sheets };
  }
}
