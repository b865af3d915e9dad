import type { Stats } from 'node:fs';
import type { ImportKind, ModuleFormat, Shim } from '@galvatron/core';
import type { Scan, Text } from '@galvatron/core/scan';
import { isInPackagesFolder } from '#libs/paths';
import type { Query, Stamp } from '#libs/resolve';
import type { Buffered } from '#libs/text';
import type { ContextCall } from './load/transform-result.js';

/** What a file is wanted as. One that is wanted in two ways is two modules. */
export type WantedAs = 'module' | 'text' | 'url';

/** One file of the graph. */
export interface Module {
  /** Its real path, before any transform renamed it. */
  path: string;
  folder: string;
  /** Whether `path` is that of a TypeScript file. */
  typescript: boolean;
  file: Buffered & { stat?: Stats };
  use: WantedAs;
  format: ModuleFormat;
  /** What the contents last decoded to. */
  text: string | undefined;
  /** The buffer that is known to hold `text`. */
  decoded: Buffer | undefined;
  /** Its text as it was read, before any transform. */
  original?: Text;
  /** On a file from disk that had settled when it was read. */
  stamp?: Stamp;
  /** The file's path after the transforms, which may have renamed it. */
  transformedPath?: string;
  /** What the transforms asked of their context. */
  contextCalls?: ContextCall[];
  addsFiles?: true;
  /** Set on a script that trace has written, as for `?worker`. No disk has it. */
  isWrapper?: true;
  /** Set when a transform's result cannot be reused. */
  mustTransformAgain?: true;
  scan: Scan | undefined;
  entry: boolean;
  /** Whether Node would take it for an ES module. */
  nodeModule: boolean;
  /** Where its bare AMD ids are looked for first. */
  baseUrl: string;
  /** The configuration of the entry that first reached it. */
  requireJs?: AmdLoader;
  /** The id by which that configuration first found it. */
  amdId?: string;
  shim?: Shim;
  /** In source order, one for each specifier and way of asking. */
  links: Link[];
  /** On a barrel that `prune` has cut down: the names that it was asked for. */
  narrowedTo?: string[];
}

/** A specifier and what it stands for. With no `target`, `empty` or `external`, it was not followed. */
export interface Link {
  value: string;
  kind: ImportKind;
  type?: 'text';
  target?: Module;
  /** Set when only the file's URL is wanted. */
  byUrl?: true;
  /** Set when the finished text of a stylesheet is wanted. */
  sheetText?: true;
  /** Set when the specifier names one of the AMD modules that `target` defines. */
  named?: true;
  empty?: true;
  external?: string | true;
  /** Set when `value` is one of the things that a computed specifier can come to. */
  matched?: true;
}

/** What a RequireJS configuration answers. */
export interface AmdLoader {
  baseUrl: string;
  idOf(specifier: string, within?: string): { id: string; isMapped: boolean };
  fileOf(id: string): string | undefined;
  placesOf(id: string): string[];
  shimOf(id: string): Shim;
}

export interface Roots {
  entries: Module[];
  /** What the `include` option resolved to. Any module may turn out to import it. */
  included: Link[];
}

export interface Graph extends Roots {
  /** Every module that was read. Some, such as those that `prune` only looked into, are not reached. */
  read: Module[];
}

export function isInPackage({ path }: Module): boolean {
  return isInPackagesFolder(path);
}

/** How the resolver is asked on behalf of a module. */
export function queryFrom({ path, folder, typescript, baseUrl }: Module, kind: Query['kind']): Query {
  return { importer: path, folder, kind, typescript, baseUrl };
}

export function targetsOf(links: Link[]): Module[] {
  return links.flatMap(({ target }) => target ?? []);
}

/** The targets of those links of these modules that pass a test. */
export function linkedFrom(modules: Module[], test: (link: Link) => boolean): Set<Module> {
  const targets = new Set<Module>();
  const add = (link: Link): void => {
    if (link.target && test(link)) targets.add(link.target);
  };
  modules.forEach(({ links }) => links.forEach(add));
  return targets;
}
