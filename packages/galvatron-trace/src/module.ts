import type { ImportKind, ModuleFormat, VinylFile } from '@galvatron/core';
import type { Scan } from '@galvatron/core/scan';

/** One file of the graph. */
export interface Module {
  /** Its real path, before any transform renamed it. */
  path: string;
  folder: string;
  /** Whether `path` is that of a TypeScript file. */
  typescript: boolean;
  file: VinylFile;
  format: ModuleFormat;
  /** What the contents last decoded to. */
  text: string | undefined;
  /** Its text as it was read, before any transform. */
  original?: string;
  scan: Scan | undefined;
  entry: boolean;
  /** Whether Node would take it for an ES module. */
  nodeModule: boolean;
  /** Where its bare AMD ids are looked for first. */
  baseUrl: string;
  /** In source order, one for each specifier and way of asking. */
  links: Link[];
}

/** A specifier and what it stands for. With no `target`, `empty` or `external`, it was not followed. */
export interface Link {
  value: string;
  kind: ImportKind;
  target?: Module;
  /** Set when the specifier names one of the AMD modules that `target` defines. */
  named?: true;
  empty?: true;
  external?: string | true;
}

export interface Graph {
  entries: Module[];
  /** What the `include` option resolved to. Any module may turn out to import it. */
  included: Link[];
}
