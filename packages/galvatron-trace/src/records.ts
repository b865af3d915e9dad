import { basename } from 'node:path';
import type { Import, SourceMap, TracedFile, TraceRecord } from '@galvatron/core';
import { reexportedNames } from './export-names.js';
import { assignIds } from './ids.js';
import { placeBelowBase, posixRelative } from './layout.js';
import type { Graph, Link, Module } from './module.js';
import { dependenciesFirst, findCycles, reachedFrom } from './order.js';
import { realPath } from './resolve/disk.js';
import { joinTo } from './resolve/join.js';
import type { Run } from './run.js';

const STYLESHEET = /\.(?:css|less|s[ac]ss|styl)$/i;

/** Puts each file under the shared base and writes its record on it. Returns the files to emit. */
export function writeRecords(modules: Module[], graph: Graph, run: Run): Map<Module, TracedFile> {
  const [firstEntry] = graph.entries;
  if (!firstEntry) return new Map();
  const { base, platform, env } = run.settings;
  const ids = assignIds(modules, firstEntry, run);
  const emitted = withoutDoubledTexts(modules);
  const places = placeBelowBase(emitted, run.settings);
  const cycles = findCycles(modules);
  const wantsMaps = graph.entries.some(({ file }) => file.sourceMap);
  const realBase = realPath(base);

  const describe = ({ value, kind, target, named, empty, external }: Link): Import => {
    if (empty) return { value, path: null, kind, inline: {} };
    if (!target) return external ? { value, path: null, kind, external } : { value, path: null, kind };
    const { path, format, file } = target;
    if (format === 'asset') return { value, path, kind, inline: places.get(target), asset: true };
    if (format === 'text' && !places.has(target)) return { value, path, kind, inline: String(file.contents) };
    return named
      ? { value, path, kind, id: ids.get(target), named }
      : { value, path, kind, id: ids.get(target) };
  };
  const included = graph.included.map(describe);

  const files = new Map<Module, TracedFile>();
  for (const module of emitted) {
    const { path, format, entry } = module;
    const relative = places.get(module) ?? '';
    const record: TraceRecord = { id: ids.get(module) ?? '', format, entry, path, relative, platform, env };
    if (module.nodeModule) record.nodeModule = true;
    if (cycles.has(module)) record.cycle = cycles.get(module);
    if (included.length > 0 && format !== 'asset') record.included = included;
    if (format === 'amd') {
      const id = posixRelative(module.baseUrl, path).replace(/\.\w+$/, '');
      record.amd = { id, baseUrl: posixRelative(realBase, module.baseUrl) };
    }
    if (entry) record.graph = summarize(module, modules, graph, run);

    const file = module.file as TracedFile;
    moveTo(file, base, relative);
    if (wantsMaps && (format !== 'asset' || STYLESHEET.test(relative)))
      file.sourceMap ??= emptyMap(file, relative);
    file.trace = record;
    file.imports = module.links.map(describe);
    files.set(module, file);
  }
  return files;
}

/** A file is emitted once. If it is wanted both as text and as something else, its text is inlined. */
function withoutDoubledTexts(modules: Module[]): Module[] {
  if (!modules.some(({ format }) => format === 'text')) return modules;
  const others = new Set(modules.filter(({ format }) => format !== 'text').map(({ path }) => path));
  return modules.filter(({ format, path }) => format !== 'text' || !others.has(path));
}

function summarize(
  entry: Module,
  modules: Module[],
  { entries, included }: Graph,
  { settings }: Run,
): TraceRecord['graph'] {
  const reached = entries.length === 1 ? modules : reachedFrom([entry], included);
  const externals = new Set<string>();
  const addExternal = ({ value, external, kind }: Link): unknown =>
    external === true && kind !== 'dynamic' && externals.add(value);
  included.forEach(addExternal);
  reached.forEach(({ links }) => links.forEach(addExternal));
  const awaits = ({ scan }: Module): boolean => scan?.module?.async === true;
  return {
    reexports: settings.reexports ? reexportedNames(entry) : [],
    externals: [...externals],
    async: reached.some(awaits) && dependenciesFirst([entry], ({ kind }) => kind === 'import').some(awaits),
  };
}

function moveTo(file: TracedFile, base: string, relative: string): void {
  const before = file.sourceMap && posixRelative(file.base, file.path);
  const path = joinTo(base, relative);
  if (file.base !== base) file.base = base;
  if (file.path !== path) file.path = path;
  // A source map names its file by the path from the base.
  if (file.sourceMap && before !== undefined && before !== relative) {
    const named = [before, basename(before)];
    const sources = file.sourceMap.sources.map((source) => (named.includes(source) ? relative : source));
    file.sourceMap = { ...file.sourceMap, file: relative, sources };
  }
}

/** What `gulp.src(…, { sourcemaps: true })` gives an entry, so that plugins map its dependencies too. */
function emptyMap({ contents }: TracedFile, relative: string): SourceMap {
  return {
    version: 3,
    file: relative,
    sources: [relative],
    sourcesContent: [String(contents)],
    names: [],
    mappings: '',
  };
}
