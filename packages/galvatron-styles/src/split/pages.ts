import { bundleNames } from '#libs/paths';
import type { Graph } from '#libs/graph';
import { isScriptEntry, isSheetEntry, type StreamFile } from '../file-kinds.js';
import type { SheetName } from '../options.js';
import { placeOf } from '../output/places.js';

/** The entries that share a stylesheet. */
export interface Page {
  /** The sheet's path from the base. With none, the sheets that the entries reach stay files of their own. */
  name: string | undefined;
  /** In the order in which they run. */
  entries: StreamFile[];
}

export function planPages(
  files: StreamFile[],
  graph: Graph<StreamFile>,
  name: SheetName | undefined,
): Page[] {
  const entries = files.filter((file) => isScriptEntry(file) || isSheetEntry(file));
  const nameOf = name === undefined ? likeBundles(entries) : typeof name === 'string' ? () => name : name;
  const pages = new Map<string | undefined, Page>();
  for (const entry of entries) {
    const given = nameOf(entry);
    const page = pages.get(given) ?? { name: given, entries: [] };
    pages.set(given, page);
    page.entries.push(entry);
  }
  for (const page of pages.values())
    if (page.name && page.entries.length > 1) sortAsTraced(page, files, graph);
  return [...pages.values()];
}

/** An entry that is a stylesheet has no bundle, and so gets no name. */
function likeBundles(entries: StreamFile[]): (entry: StreamFile) => string | undefined {
  const scripts = entries.filter(isScriptEntry);
  const bundles = bundleNames(scripts.map(placeOf));
  const names = new Map(scripts.map((script, index) => [script, bundles[index]?.replace(/js$/, 'css')]));
  return (entry) => names.get(entry);
}

/** An entry that another imports is before it in the stream, though the other may have been named first. */
function sortAsTraced({ entries }: Page, files: StreamFile[], graph: Graph<StreamFile>): void {
  const places = new Map(files.map((file, place) => [file, place]));
  const start = (entry: StreamFile): number => places.get(graph.reachOf(entry)[0] ?? entry) ?? 0;
  const runsFirst = (a: StreamFile, b: StreamFile): boolean =>
    start(a) < start(b) && graph.reachOf(a).includes(b);
  for (const entry of [...entries]) {
    const imported = entries.findIndex((other) => runsFirst(entry, other));
    const own = entries.indexOf(entry);
    if (imported !== -1 && imported < own) entries.splice(imported, 0, ...entries.splice(own, 1));
  }
}
