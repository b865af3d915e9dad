import { basename } from 'node:path';
import {
  posixRelative,
  type Import,
  type SourceMap,
  type TracedFile,
  type TraceRecord,
} from '@galvatron/core';
import { type Buffered, isStylesheet } from '#libs/text';
import { reexportedNames } from '../export-names.js';
import { assignIds } from './ids.js';
import { placeBelowBase } from './layout.js';
import { linkedFrom, type Graph, type Link, type Module } from '../module.js';
import { dependenciesFirst, findCycles, reachedByPage } from '../order.js';
import { BarrelUses } from '../prune/uses.js';
import { joinTo } from '#libs/paths';
import { setCompilation } from '#libs/stream';
import type { TraceContext } from '../context.js';
import { planWorkers } from './workers.js';

/** Puts each file under the shared base and writes its record on it. Returns the files to emit. */
export function writeRecords(
  modules: Module[],
  graph: Graph,
  context: TraceContext,
): Map<Module, Buffered<TracedFile>> {
  const [firstEntry] = graph.entries;
  if (!firstEntry) return new Map();
  const { base, platform, env, define, publicPath, missingExports, resolving } = context.settings;
  const ids = assignIds(modules, firstEntry, context);
  const emitted = withoutDoubledTexts(modules);
  const places = placeBelowBase(emitted, context);
  const cycles = findCycles(modules);
  const realBase = context.disk.realPath(base);

  const workers = planWorkers(modules, graph, places);
  // Only what an `import` names can be left out. Asking about the rest would load a glob matcher for nothing.
  const imported = linkedFrom(modules, ({ kind }) => kind === 'import');
  const byUrl = assetsWanted('byUrl', modules);
  const asText = assetsWanted('sheetText', modules);
  const mayShareStyles = context.settings.prune && modules.some(({ path }) => isStylesheet(path));
  const barrels = mayShareStyles ? new BarrelUses(modules, context.sideEffects) : undefined;

  const describe = (link: Link): Import => {
    const { value, kind, type, target, named, empty, external, matched } = link;
    const found: Import = { value, path: target?.path ?? null, kind };
    if (type) found.type = type;
    if (matched) found.matched = true;
    if (empty) found.inline = {};
    if (external) found.external = external;
    if (!target) return found;
    if (link.sheetText && target.format === 'asset') return { ...found, sheetText: true };
    const place =
      kind === 'worker' ? (workers.get(target)?.starts ?? places.get(target)) : places.get(target);
    if (kind === 'worker' || target.format === 'asset') return { ...found, inline: place, asset: true };
    if (target.format === 'text' && place === undefined)
      return { ...found, inline: String(target.file.contents) };
    found.id = ids.get(target);
    if (named) found.named = true;
    return found;
  };
  const included = graph.included.map(describe);

  const files = new Map<Module, Buffered<TracedFile>>();
  for (const module of emitted) {
    const { path, format, entry } = module;
    const relative = places.get(module) ?? '';
    const record: TraceRecord = { id: ids.get(module) ?? '', format, entry, path, relative, platform, env };
    if (define) record.define = define;
    if (publicPath !== undefined) record.publicPath = publicPath;
    if (missingExports === 'warn') record.missingExports = 'warn';
    if (context.settings.hot && format !== 'asset') record.hot = true;
    if (module.shim) record.shim = module.shim;
    if (resolving && format === 'asset' && isStylesheet(relative)) record.resolving = resolving;
    if (
      !entry &&
      imported.has(module) &&
      !module.shim?.globals &&
      context.sideEffects.isFree(path, module.folder)
    )
      record.sideEffects = false;
    if (barrels?.isBarrel(module)) record.barrel = true;
    if (workers.has(module)) record.worker = workers.get(module);
    if (byUrl.has(module)) record.byUrl = byUrl.get(module);
    if (asText.has(module) && format === 'asset') record.asText = entry ? 'also' : asText.get(module);
    if (module.nodeModule) record.nodeModule = true;
    if (cycles.has(module)) record.cycle = cycles.get(module);
    if (included.length > 0 && format !== 'asset') record.included = included;
    if (format === 'amd') {
      const { baseUrl } = module.requireJs ?? module;
      const id = module.amdId ?? posixRelative(baseUrl, path).replace(/\.\w+$/, '');
      record.amd = { id, baseUrl: posixRelative(realBase, baseUrl) };
    }
    if (entry || record.worker?.starts) record.graph = summarize(module, graph, context);

    const file = placeFile(module, relative, context);
    file.trace = record;
    file.imports = module.links.map((link) => {
      const uses = barrels
        ?.of(module, link)
        ?.map((used) => (used.format === 'asset' ? used.path : (ids.get(used) ?? '')));
      return uses ? { ...describe(link), uses } : describe(link);
    });
    files.set(module, file);
  }
  return files;
}

/** Moves a module's file to its place below the base, and starts its source map. */
export function placeFile(
  module: Module,
  relative: string,
  { settings, wantsMaps, compilations }: TraceContext,
): Buffered<TracedFile> {
  const file = module.file as Buffered<TracedFile>;
  moveTo(file, settings.base, relative);
  setCompilation(file, compilations.get(module.path));
  if (wantsMaps && (module.format !== 'asset' || isStylesheet(relative)))
    file.sourceMap ??= emptyMap(module, relative);
  return file;
}

/** A file is emitted once. If it is wanted both as text and as something else, its text is inlined. */
function withoutDoubledTexts(modules: Module[]): Module[] {
  if (!modules.some(({ format }) => format === 'text')) return modules;
  const others = new Set(modules.filter(({ format }) => format !== 'text').map(({ path }) => path));
  return modules.filter(({ format, path }) => format !== 'text' || !others.has(path));
}

/** The files that are wanted in this way, and whether an ordinary import names them too. */
function assetsWanted(way: 'byUrl' | 'sheetText', modules: Module[]): Map<Module, 'only' | 'also'> {
  const assets = linkedFrom(modules, (link) => link[way] === true);
  if (assets.size === 0) return new Map();
  const imported = linkedFrom(modules, ({ byUrl, sheetText }) => !byUrl && !sheetText);
  return new Map(Array.from(assets, (asset) => [asset, imported.has(asset) ? 'also' : 'only']));
}

function summarize(entry: Module, { included }: Graph, { settings }: TraceContext): TraceRecord['graph'] {
  const reached = reachedByPage([entry], included);
  const externals = new Set<string>();
  const addExternal = ({ value, external, kind }: Link): void => {
    if (external === true && kind !== 'dynamic') externals.add(value);
  };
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
function emptyMap({ text, file, format }: Module, relative: string): SourceMap {
  return {
    version: 3,
    file: relative,
    sources: [relative],
    sourcesContent: [(format !== 'asset' && format !== 'text' && text) || String(file.contents)],
    names: [],
    mappings: '',
  };
}
