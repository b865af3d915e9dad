import { posix } from 'node:path';
import type { Graph } from '#libs/graph';
import { isSheet, type StreamFile } from '../file-kinds.js';
import { createFile, placeOf } from '../output/places.js';
import {
  canJoin,
  ownOutput,
  type LazyOutput,
  type Output,
  type Plan,
  type Planning,
} from '../output/plan.js';
import type { Sheet, Sheets } from '../sheets.js';
import { lazyGroups, type Holder, type LazyGroup } from './lazy-groups.js';
import { planPages, type Page } from './pages.js';

interface StyledPage extends Page, Holder<StreamFile> {
  name: string;
  roots: Sheet[];
  output?: Output;
}

/** Plans a sheet for each page, and those that `import()` loads. */
export function planSplit(files: StreamFile[], context: Planning): Plan {
  const { sheets, places, settings } = context;
  const graph = context.graph();
  const joinable = new Map<StreamFile, Sheet>();
  const sheetFiles = files.filter(isSheet);
  for (const file of sheetFiles) if (canJoin(file, sheets)) joinable.set(file, sheets.of(file));
  const sheetsIn = (reached: StreamFile[]): Sheet[] => reached.flatMap((file) => joinable.get(file) ?? []);

  const all = planPages(files, graph, settings.name);
  const pages = all.flatMap(({ name, entries }): StyledPage | [] => {
    if (name === undefined) return [];
    const isWhole = settings.split === 'entries';
    const own = isWhole ? withWorkers(entries, graph) : entries.flatMap((entry) => graph.reachOf(entry));
    const roots = [...new Set(sheetsIn(own))];
    const lazy = isWhole ? [] : graph.lazyFrom(entries);
    return { name, entries, roots, lazy, sheets: new Set(withLenders(roots, sheets)) };
  });
  const groupsOf = lazyGroups(pages, (module: StreamFile) =>
    withLenders(sheetsIn(graph.reachOf(module)), sheets),
  );
  const groups = [...new Set([...groupsOf.values()].flat())];

  const joined = new Set([
    ...pages.flatMap(({ roots }) => roots),
    ...groups.flatMap((group) => group.sheets),
  ]);
  const unnamed = new Set(graph.allFrom(all.find(({ name }) => name === undefined)?.entries ?? []));
  const staysAlone = (file: StreamFile): boolean =>
    file.trace?.byUrl !== undefined ||
    unnamed.has(file) ||
    (!joined.has(sheets.of(file)) && file.trace?.asText !== 'only');

  // A name that the user gave must be kept. One of ours gives way to the user's files.
  const isNamed = settings.name !== undefined;
  const styled = pages.filter(({ roots }) => roots.length > 0);
  if (isNamed)
    places.reserveAll(
      styled.map(({ name }) => name),
      'the joined stylesheet',
    );
  const outputs = sheetFiles.filter(staysAlone).map((file) => ownOutput(file, context));
  const join = (place: string, roots: Sheet[]): Output => {
    const output = {
      file: createFile(place, Buffer.alloc(0), (roots[0] as Sheet).owner),
      roots,
      isJoined: true,
    };
    outputs.push(output);
    return output;
  };
  for (const page of styled)
    page.output = join(isNamed ? page.name : places.claimNumbered(page.name), page.roots);
  const lazyOutputs = new Map(
    groups.map((group) => {
      const output = join(places.claimNumbered(nameOf(group)), group.sheets);
      return [group, Object.assign(output, { isLazy: true })];
    }),
  );

  const lazyFiles = (own: LazyGroup<StreamFile, StyledPage>[]): LazyOutput[] =>
    own.map((group) => ({
      output: lazyOutputs.get(group) as Output,
      within: group.heldBy.flatMap(({ output }) => output ?? []),
    }));
  return {
    outputs,
    pages: new Map(pages.flatMap(({ entries, output }) => entries.map((entry) => [entry, output]))),
    lazy: new Map(Array.from(groupsOf, ([module, own]) => [module, lazyFiles(own)])),
  };
}

/** What a joined sheet holds without `split`: a worker cannot use its stylesheets, so the page gets them. */
function withWorkers(entries: StreamFile[], graph: Graph<StreamFile>): StreamFile[] {
  const roots = new Set(entries);
  for (const root of roots) graph.workersOf(graph.allFrom([root])).forEach((worker) => roots.add(worker));
  return graph.allFrom(entries).concat(graph.allFrom([...roots].slice(entries.length)));
}

/** A CSS module that others compose from comes before them, and must not be applied twice either. */
function withLenders(roots: Sheet[], sheets: Sheets): Sheet[] {
  const ordered = new Set<Sheet>();
  const add = (sheet: Sheet): void => {
    if (ordered.has(sheet)) return;
    sheets.lendersOf(sheet).forEach(add);
    ordered.add(sheet);
  };
  roots.forEach(add);
  return [...ordered];
}

/** As link names a chunk: after the lazy module, or else after what is shared. */
function nameOf({ neededBy, sheets }: LazyGroup<StreamFile, StyledPage>): string {
  const [module] = neededBy;
  const path =
    module && neededBy.length === 1 ? placeOf(module) : (sheets[0] as Sheet).path.replaceAll('\\', '/');
  return `${posix.parse(path).name}.css`;
}
