import { extname } from 'node:path';
import type { PageFile, PagePart, TracedFile, VinylFile } from '@galvatron/core';
import { compilationOf, setCompilation } from '#libs/stream';
import { isStylesheet, type Buffered } from '#libs/text';
import { settle, type Settings, type TraceOptions } from './options/options.js';

/** html gives each of them contents, and each asset a record. */
type PartFile = Buffered<PageFile & TracedFile>;

/** What html sends for pages: entries, modules that exist only in the stream, and files that must not be traced. */
export class PageParts {
  readonly #all: PartFile[] = [];

  /** Returns whether the file is kept here, and so is no entry. */
  take(file: VinylFile & { pagePart?: PagePart }): boolean {
    if (!file.pagePart) return false;
    this.#all.push(file as PartFile);
    return file.pagePart.role !== 'entry';
  }

  /** The base is that of the pages, unless the user names one. The user's options also come before an import map. */
  settle(options: TraceOptions, firstEntry: VinylFile | undefined): Settings {
    const [first] = this.#all;
    const cwd = (firstEntry ?? first)?.cwd ?? process.cwd();
    if (!first) return settle(options, cwd);
    const settings = settle({ ...options, base: options.base ?? first.base }, cwd);
    const { map, external } = settings;
    const streamModules = new Map<string, string>();
    const isFree = (specifier: string): boolean => !map.has(specifier) && !external.has(specifier);
    for (const { pagePart, path, contents } of this.#all) {
      if (pagePart.role === 'module') streamModules.set(path, String(contents));
      if (pagePart.role !== 'entry') continue;
      for (const [specifier, target] of Object.entries(pagePart.map))
        if (isFree(specifier)) map.set(specifier, target);
      for (const specifier of pagePart.external) if (isFree(specifier)) external.set(specifier, true);
    }
    return { ...settings, streamModules };
  }

  /** A stylesheet that a page links needs the transforms too, as for Sass or PostCSS. `run` traces copies of them. */
  async transformSheets(run: (entries: Buffered[]) => Promise<Iterable<VinylFile>>): Promise<void> {
    const sheets = this.#withRole('asset').filter(({ path }) => isStylesheet(path));
    if (sheets.length === 0) return;
    const traced = [...(await run(sheets.map((sheet) => sheet.clone())))] as Buffered<TracedFile>[];
    // A page cannot link a sheet that a transform has made into a script, so that one stays as it was.
    const results = new Map(
      traced.filter(({ trace }) => trace.format === 'asset').map((file) => [file.trace.path, file]),
    );
    for (const sheet of sheets) {
      const result = results.get(sheet.trace.path);
      if (!result) continue;
      sheet.contents = result.contents;
      if (result.sourceMap?.mappings) sheet.sourceMap = result.sourceMap;
      if (extname(result.path) !== extname(sheet.path))
        sheet.path = sheet.path.slice(0, -extname(sheet.path).length) + extname(result.path);
    }
  }

  /** Adds the files that pages name. One that a script imports too is emitted once. */
  addTo(
    traced: Iterable<VinylFile>,
    { platform, env, publicPath, resolving }: Settings,
  ): Iterable<VinylFile> {
    if (this.#all.length === 0) return traced;
    const files = [...traced] as TracedFile[];
    const assets = new Map(
      files.filter(({ trace }) => trace.format === 'asset').map((file) => [file.trace.path, file]),
    );
    const inline = new Map(this.#withRole('module').map((file) => [file.path, compilationOf(file)]));
    if (inline.size > 0)
      for (const file of files) if (!compilationOf(file)) setCompilation(file, inline.get(file.path));

    const named = this.#withRole('asset').filter((file) => {
      const same = assets.get(file.trace.path);
      // A rebuild may share the record, so it is replaced and not changed.
      if (same)
        same.trace = {
          ...same.trace,
          byUrl: same.trace.byUrl ?? (same.trace.asText === 'only' ? 'only' : 'also'),
        };
      else file.trace = { ...file.trace, platform, env, publicPath, resolving };
      return !same;
    });
    return [...named, ...files];
  }

  #withRole(role: PagePart['role']): PartFile[] {
    return this.#all.filter(({ pagePart }) => pagePart.role === role);
  }
}
