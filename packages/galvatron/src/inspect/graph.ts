import { extname } from 'node:path';
import { isInstalled, packageOfId, type ModuleFormat, type TracedFile } from '@galvatron/core';
import { isBuffered } from '#libs/text';

export interface GraphFile {
  /** From the working directory, with forward slashes. */
  path: string;
  id: string;
  format: ModuleFormat;
  /** In bytes, after any compiling and before bundling. */
  size: number;
  entry: boolean;
  /** Whether it imports itself, through any number of other files. */
  cycle: boolean;
  /** Set for a file of an installed package. `copy` tells two installs of one version apart. */
  package?: { name: string; version?: string; copy?: string };
  /** `path` is that of another file of the graph, or null for what is not bundled. */
  imports: { specifier: string; path: string | null; external?: true }[];
}

/** Dependencies first. This is also what `galvatron graph --json` prints. */
export interface Graph {
  files: GraphFile[];
}

/** `sizes` gives, by real path, the size of any file whose contents have changed since it was traced. */
export function describeGraph(files: TracedFile[], sizes = new Map<string, number>()): Graph {
  // A compiled file has a new extension, and people know it by its old one.
  const nameOf = ({ relative, path }: TracedFile['trace']): string =>
    relative.slice(0, relative.length - extname(relative).length) + extname(path);
  const names = new Map(files.map(({ trace }) => [trace.path, nameOf(trace)]));

  return {
    files: files.map((file) => {
      const { id, format, entry, cycle, path } = file.trace;
      const imports = file.imports.map(({ value, path: target, external }) => ({
        specifier: value,
        path: names.get(target ?? '') ?? null,
        ...(external !== undefined && { external: true as const }),
      }));
      const size = sizes.get(path) ?? (isBuffered(file) ? file.contents.length : 0);
      const owner = isInstalled(file.trace) ? packageOfId(id) : undefined;
      return {
        path: nameOf(file.trace),
        id,
        format,
        size,
        entry,
        cycle: cycle === 'member',
        package: owner,
        imports,
      };
    }),
  };
}

/** For each file, the file before it on a shortest chain of imports from an entry. Nearer files come first. */
export function shortestChains({ files }: Graph): Map<GraphFile, GraphFile | undefined> {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const importers = new Map<GraphFile, GraphFile | undefined>(
    files.filter(({ entry }) => entry).map((file) => [file, undefined]),
  );
  for (const importer of importers.keys()) {
    for (const { path } of importer.imports) {
      const file = byPath.get(path ?? '');
      if (file && !importers.has(file)) importers.set(file, importer);
    }
  }
  return importers;
}
