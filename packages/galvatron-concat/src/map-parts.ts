import type { SourceMap, VinylFile } from '@galvatron/core';
import { measureMap, type MeasuredMap } from '@galvatron/core/bundle';
import {
  copierFor,
  isSameBytes,
  isSameData,
  Memory,
  type BuildMemory,
  type Copier,
  type Remember,
} from '#libs/memory';

/** What one script adds to a bundle's map. */
export interface MapPart {
  /** The folder that the map's sources start from. */
  base: string;
  map: SourceMap | undefined;
  measured: MeasuredMap;
  /** Its lists as JSON, for a map that is written to `folder`. Each has no brackets, and is empty or led by a comma. */
  json?: { folder: string; sources: Buffer; sourcesContent: Buffer; names: Buffer };
}

const memory = new Memory<{ code: Buffer; part: MapPart }>();

/** Measures each script's map. The result is reused, also by the next build, while the code and the map are the same. */
export class MapParts {
  readonly #build: BuildMemory<{ code: Buffer; part: MapPart }> | undefined;
  readonly #copy: Copier;

  constructor(remember: Remember) {
    this.#copy = copierFor(remember);
    this.#build = remember ? memory.begin() : undefined;
  }

  of({ path, base, sourceMap }: VinylFile, code: Buffer): MapPart {
    const known = this.#build?.get(path);
    if (known?.part.base === base && isSameData(known.part.map, sourceMap) && isSameBytes(known.code, code))
      return known.part;
    const measured = measureMap({ sourceMap, contents: code });
    if (!this.#build) return { base, map: sourceMap, measured };
    // A plugin may still hold the script, and edit it in place.
    const part = { base, map: this.#copy.data(sourceMap), measured };
    this.#build.set(path, { code: this.#copy.bytes(code), part }, code.length * 2 + measured.mappings.length);
    return part;
  }

  finish(entries: string[]): void {
    this.#build?.finish(entries);
  }
}
