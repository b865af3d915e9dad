import type { Graph } from '#libs/graph';
import { isScriptEntry, isSheet, isSheetEntry, type StreamFile } from '../file-kinds.js';
import type { Settings } from '../options.js';
import type { Sheet } from '../sheet.js';
import type { Sheets } from '../sheets.js';
import { createFile, type Places } from './places.js';

/** A stylesheet to emit, and the sheets that go into it. */
export interface Output {
  file: StreamFile;
  roots: Sheet[];
  isJoined: boolean;
  /** Set when `import()` loads it. The modules that its roots compose from are then roots too, here or elsewhere. */
  isLazy?: boolean;
  /** Set when it becomes a script's text: what comes before a path from the base in its URLs. */
  urlPrefix?: string;
}

export interface LazyOutput {
  output: Output;
  /** The sheets of the pages that have its rules already. */
  within: Output[];
}

export interface Plan {
  outputs: Output[];
  /** The entries whose sheets are joined, each with its page's sheet if there is one. */
  pages: Map<StreamFile, Output | undefined>;
  /** What `import()` must load for each of its targets. */
  lazy: Map<StreamFile, LazyOutput[]>;
}

export interface PlanContext {
  sheets: Sheets;
  places: Places;
  settings: Settings;
  /** Makes the graph when it is first needed. */
  graph(): Graph<StreamFile>;
}

/** Plans one joined sheet, or none. Every page links it. */
export function planOutputs(files: StreamFile[], context: PlanContext): Plan {
  const { sheets, places, settings } = context;
  const { name } = settings;
  const sheetFiles = files.filter(isSheet);
  const plan: Plan = { outputs: [], pages: new Map(), lazy: new Map() };
  const joined = new Set(name === undefined ? [] : sheetFiles.filter((file) => canJoin(file, sheets)));
  const [first] = joined;
  if (typeof name === 'string' && first) {
    places.reserveAll([name], 'the joined stylesheet');
    const roots = [...joined].map((file) => sheets.of(file));
    const output = { file: createFile(name, Buffer.alloc(0), first), roots, isJoined: true };
    plan.outputs.push(output);
    for (const entry of [...files.filter(isScriptEntry), ...[...joined].filter(isSheetEntry)])
      plan.pages.set(entry, output);
  }
  for (const file of sheetFiles) {
    const { byUrl, asText } = file.trace ?? {};
    if (byUrl || (!joined.has(file) && asText !== 'only')) plan.outputs.push(ownOutput(file, context));
  }
  return plan;
}

export function canJoin(file: StreamFile, sheets: Sheets): boolean {
  const { byUrl, asText } = file.trace ?? {};
  return byUrl !== 'only' && asText !== 'only' && !sheets.compiled(sheets.of(file)).isOpaque;
}

/** For a sheet that stays a file of its own. */
export function ownOutput(file: StreamFile, { sheets, places }: PlanContext): Output {
  const output = { file, roots: [sheets.of(file)], isJoined: false };
  places.settle(file);
  return output;
}

/** Puts each output where the first of its sheets was. One whose sheets were not in the stream comes last. */
export function inStreamOrder(files: StreamFile[], outputs: Output[]): StreamFile[] {
  const replacements = new Map<StreamFile | undefined, StreamFile[]>();
  for (const { file, roots } of outputs) {
    const first = roots[0]?.file;
    if (!replacements.get(first)?.push(file)) replacements.set(first, [file]);
  }
  const ordered: StreamFile[] = [];
  for (const file of files) {
    // An output that is not joined keeps its extension, so it is still a sheet.
    if (!isSheet(file)) ordered.push(file);
    else {
      ordered.push(...(replacements.get(file) ?? []));
      replacements.delete(file);
    }
  }
  return ordered.concat(...replacements.values());
}
