import type { Graph } from '#libs/graph';
import { isSheet, type StreamFile } from '../file-kinds.js';
import { canJoin, type PlanContext } from '../output/plan.js';
import type { Sheet } from '../sheet.js';
import type { Sheets } from '../sheets.js';
import { lazyGroups, type PageWithSheets, type LazyGroup } from './lazy-groups.js';
import { planPages, type Page } from './pages.js';

export interface StyledPage extends Page, PageWithSheets<StreamFile> {
  name: string;
}

export type Group = LazyGroup<StreamFile, StyledPage>;

export interface SharedOut {
  pages: StyledPage[];
  /** What `import()` must load for each of its targets. */
  lazy: Map<StreamFile, Group[]>;
  /** The sheets that stay files of their own. */
  separate: StreamFile[];
}

/** Decides which sheets each page has from the start, and which come with each lazy module. */
export function shareOut(files: StreamFile[], { sheets, settings, graph: graphOf }: PlanContext): SharedOut {
  const graph = graphOf();
  const sheetFiles = files.filter(isSheet);
  const joinable = new Map(
    sheetFiles.filter((file) => canJoin(file, sheets)).map((file) => [file, sheets.of(file)]),
  );
  const sheetsIn = (reached: StreamFile[]): Sheet[] => reached.flatMap((file) => joinable.get(file) ?? []);
  const neededBy = (module: StreamFile): Sheet[] => withComposed(sheetsIn(graph.reachOf(module)), sheets);

  const all = planPages(files, graph, settings.name);
  const pages = all.flatMap(({ name, entries }): StyledPage | [] => {
    if (name === undefined) return [];
    return settings.split === 'entries'
      ? { name, entries, sheets: new Set(sheetsIn(withWorkers(entries, graph))), lazy: [] }
      : { name, entries, sheets: new Set(entries.flatMap(neededBy)), lazy: graph.lazyFrom(entries) };
  });
  const lazy = lazyGroups(pages, neededBy);

  const joined = new Set([...pages, ...[...lazy.values()].flat()].flatMap((holder) => [...holder.sheets]));
  const unnamed = new Set(graph.allFrom(all.find(({ name }) => name === undefined)?.entries ?? []));
  const isSeparate = (file: StreamFile): boolean =>
    file.trace?.byUrl !== undefined ||
    unnamed.has(file) ||
    (!joined.has(sheets.of(file)) && file.trace?.asText !== 'only');
  return { pages, lazy, separate: sheetFiles.filter(isSeparate) };
}

/** What a joined sheet holds without `split`: a worker cannot use its stylesheets, so the page gets them. */
function withWorkers(entries: StreamFile[], graph: Graph<StreamFile>): StreamFile[] {
  const roots = new Set(entries);
  for (const root of roots) graph.workersOf(graph.allFrom([root])).forEach((worker) => roots.add(worker));
  return graph.allFrom(entries).concat(graph.allFrom([...roots].slice(entries.length)));
}

/** A CSS module that others compose from comes before them, and must not be applied twice either. */
function withComposed(roots: Sheet[], sheets: Sheets): Sheet[] {
  const ordered = new Set<Sheet>();
  const add = (sheet: Sheet): void => {
    if (ordered.has(sheet)) return;
    sheets.composedFrom(sheet).forEach(add);
    ordered.add(sheet);
  };
  roots.forEach(add);
  return [...ordered];
}
