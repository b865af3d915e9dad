import type { Import, TracedFile } from '#contracts';
import { isApplied } from './imports.js';

type GraphFile = Pick<TracedFile, 'path'> & Partial<Pick<TracedFile, 'trace' | 'imports'>>;

interface Edges<File> {
  eager: File[];
  /** The same, but with each barrel replaced by what is used of it. */
  used: File[];
  lazy: File[];
}

/** The files of a stream, joined by their imports. A worker is not followed, since no page runs it. */
export class Graph<File extends GraphFile> {
  readonly #modules = new Map<string, File>();
  readonly #assets = new Map<string | null, File>();
  readonly #edges = new Map<File, Edges<File>>();
  readonly #reaches = new Map<File, File[]>();
  #hasBarrels = false;

  /** Of a file that several traces have brought, the first copy stands for all. */
  constructor(files: File[]) {
    files.forEach((file) => {
      const { trace, path } = file;
      // A source map that a plugin made by cloning a file still has that file's record.
      if (!trace || (trace.format !== 'text' && path.endsWith('.map'))) return;
      if (trace.format !== 'asset') {
        if (!this.#modules.has(trace.id)) this.#modules.set(trace.id, file);
      } else if (!this.#assets.has(trace.path)) this.#assets.set(trace.path, file);
    });
  }

  /** The module that an import runs, or the asset that it applies. Undefined if that is not in the stream. */
  targetOf(found: Import): File | undefined {
    if (found.kind === 'worker') return undefined;
    if (found.id !== undefined) return this.#modules.get(found.id);
    return isApplied(found) ? this.#assets.get(found.path) : undefined;
  }

  /** The module and all that it needs at once, assets too, in the order in which they run. */
  reachOf(root: File): File[] {
    const reach = this.#reaches.get(root) ?? this.#neededBy(root, new Set());
    this.#reaches.set(root, reach);
    return reach;
  }

  /** Every module that an `import()` may load on the entries' page. */
  lazyFrom(entries: File[]): File[] {
    return [...new Set(this.allFrom(entries).flatMap((file) => this.#edgesOf(file).lazy))];
  }

  /** All that the entries' page may ever run: first what it needs at once, and then the rest. */
  allFrom(entries: File[]): File[] {
    // With one set for all the walks, no file is visited twice.
    const seen = new Set<File>();
    const all: File[] = [];
    const roots = new Set(entries);
    for (const root of roots) {
      if (seen.has(root)) continue;
      this.#neededBy(root, seen).forEach((file) => {
        all.push(file);
        this.#edgesOf(file).lazy.forEach((target) => roots.add(target));
      });
    }
    return all;
  }

  /** The first modules of the workers that these files start. */
  workersOf(files: File[]): File[] {
    const started = new Set<string | null>();
    const add = ({ kind, path }: Import): void => {
      if (kind === 'worker') started.add(path);
    };
    files.forEach(({ imports }) => imports?.forEach(add));
    if (started.size === 0) return [];
    return [...this.#modules.values()].filter(({ trace }) => started.has(trace?.path ?? ''));
  }

  /** A barrel serves every page of a trace. It decides the order, but brings only what is used of it. */
  #neededBy(root: File, seen: Set<File>): File[] {
    const used = dependenciesFirst(root, seen, (file) => this.#edgesOf(file).used);
    if (!this.#hasBarrels) return used;
    const needed = new Set(used);
    const isOnTheWay = (file: File): boolean => needed.has(file) || file.trace?.barrel === true;
    const ordered = dependenciesFirst(root, new Set(), (file) =>
      this.#edgesOf(file).eager.filter(isOnTheWay),
    );
    return [...new Set([...ordered.filter((file) => needed.has(file)), ...used])];
  }

  #edgesOf(file: File): Edges<File> {
    const known = this.#edges.get(file);
    if (known) return known;
    const edges: Edges<File> = { eager: [], used: [], lazy: [] };
    const add = (found: Import): void => {
      const target = this.targetOf(found);
      if (!target) return;
      if (found.kind === 'dynamic') return void edges.lazy.push(target);
      edges.eager.push(target);
      if (!found.uses) return void edges.used.push(target);
      this.#hasBarrels = true;
      edges.used = edges.used.concat(
        found.uses.flatMap((id) => this.#modules.get(id) ?? this.#assets.get(id) ?? []),
      );
    };
    file.trace?.included?.forEach(add);
    file.imports?.forEach(add);
    this.#edges.set(file, edges);
    return edges;
  }
}

/** It keeps its own stack, since a chain of imports may be longer than the call stack. */
function dependenciesFirst<File>(root: File, seen: Set<File>, targetsOf: (file: File) => File[]): File[] {
  const ordered: File[] = [];
  seen.add(root);
  const path = [{ file: root, targets: targetsOf(root), next: 0 }];
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const target = step.targets[step.next++];
    if (target === undefined) {
      ordered.push(step.file);
      path.pop();
    } else if (!seen.has(target)) {
      seen.add(target);
      path.push({ file: target, targets: targetsOf(target), next: 0 });
    }
  }
  return ordered;
}
