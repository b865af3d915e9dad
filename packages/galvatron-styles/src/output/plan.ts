import { isSheet, type StreamFile } from '../file-kinds.js';
import type { Settings } from '../options.js';
import type { Sheet, Sheets } from '../sheets.js';
import { createFile, type Places } from './places.js';

/** A stylesheet to emit, and the sheets of the stream that go into it. */
export interface Output {
  file: StreamFile;
  roots: Sheet[];
  isJoined: boolean;
}

export function planOutputs(
  files: StreamFile[],
  sheets: Sheets,
  places: Places,
  { name }: Settings,
): Output[] {
  const outputs: Output[] = [];
  const canJoin = (file: StreamFile): boolean =>
    name !== undefined && file.trace?.byUrl !== 'only' && !sheets.compiled(sheets.of(file)).isOpaque;
  const joined = new Set(files.filter(canJoin));
  const [first] = joined;
  if (name !== undefined && first) {
    places.reserve(name, 'the joined stylesheet');
    const roots = [...joined].map((file) => sheets.of(file));
    outputs.push({ file: createFile(name, Buffer.alloc(0), first), roots, isJoined: true });
  }
  for (const file of files.filter((each) => !joined.has(each) || each.trace?.byUrl === 'also')) {
    outputs.push({ file, roots: [sheets.of(file)], isJoined: false });
    places.settle(file);
  }
  return outputs;
}

/** Puts each output where the first of its sheets was. */
export function inStreamOrder(files: StreamFile[], outputs: Output[]): StreamFile[] {
  const replacements = new Map<StreamFile | undefined, StreamFile[]>();
  for (const { file, roots } of outputs) {
    const first = roots[0]?.file;
    replacements.set(first, [...(replacements.get(first) ?? []), file]);
  }
  const ordered: StreamFile[] = [];
  for (const file of files) {
    // An output that is not joined keeps its extension, so it is still a sheet.
    if (isSheet(file)) ordered.push(...(replacements.get(file) ?? []));
    else ordered.push(file);
  }
  return ordered;
}
