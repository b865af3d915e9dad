import type { Import, LazySheet } from '@galvatron/core';
import { isScriptEntry, isSheet, isSheetEntry, sourceOf, type StreamFile } from '../file-kinds.js';
import { placeOf } from './places.js';
import { canJoin, type LazyOutput, type Output, type Plan, type PlanContext } from './plan.js';

/** Tells each entry which stylesheets its page must link. */
export function updateEntries(
  files: StreamFile[],
  { outputs, pages }: Plan,
  { graph, sheets }: PlanContext,
): void {
  const own = new Map(outputs.flatMap(({ file, isJoined }) => (isJoined ? [] : [[sourceOf(file), file]])));
  for (const entry of files.filter(isScriptEntry)) {
    const isLeftOut = (file: StreamFile): boolean =>
      isSheet(file) && !(pages.has(entry) && canJoin(file, sheets));
    const separate = own.size > 0 ? graph().allFrom([entry]).filter(isLeftOut) : [];
    const linked = [pages.get(entry)?.file, ...separate.map((file) => own.get(sourceOf(file)))];
    // Clones of a file, and trace's own memory, may share the record.
    entry.trace &&= { ...entry.trace, sheets: linked.filter((file) => file !== undefined).map(placeOf) };
  }
}

/** Tells each `import()` which stylesheets it must load. */
export function updateLazyImports(files: StreamFile[], { lazy }: Plan, { graph }: PlanContext): void {
  if (lazy.size === 0) return;
  const describe = ({ output, within }: LazyOutput): LazySheet => ({
    path: placeOf(output.file),
    ...(within.length > 0 && { within: within.map(({ file }) => placeOf(file)) }),
  });
  const isLazy = ({ kind }: Import): boolean => kind === 'dynamic';
  const update = (found: Import): Import => {
    const target = isLazy(found) ? graph().targetOf(found) : undefined;
    const sheets = target && lazy.get(target);
    return sheets?.length ? { ...found, sheets: sheets.map(describe) } : found;
  };
  for (const file of files) if (file.imports?.some(isLazy)) file.imports = file.imports.map(update);
}

/** Leaves on a stylesheet what html and manifest read. `assets` are the files that it names. */
export function addRecord(output: Output, { pages }: Plan, assets: Iterable<StreamFile>): void {
  const { file, roots } = output;
  // A script of another page may import a sheet that is an entry too.
  const isItsOutput = (entry: StreamFile): boolean =>
    pages.has(entry) ? pages.get(entry) === output : !output.isJoined;
  const isEntry = (sheet?: StreamFile): boolean =>
    sheet !== undefined && isSheetEntry(sheet) && isItsOutput(sheet);
  file.output = {
    format: 'css',
    entries: roots.filter((sheet) => isEntry(sheet.file)).map(({ source }) => source),
    imports: [],
    dynamicImports: [],
    sheets: [],
    assets: Array.from(assets, placeOf),
  };
}
