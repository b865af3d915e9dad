import { Memory, type BuildMemory } from '#libs/memory';
import { isSheet, sourceOf, type StreamFile } from './file-kinds.js';
import type { Settings } from './options.js';
import type { CompiledSheet } from './syntax/compile.js';

/** A sheet's compiled form, and what it was made from. Its part of the output lives as long as `compiled` does. */
export interface RememberedSheet {
  text: string;
  scope: string | undefined;
  compiled: CompiledSheet;
}

export type SheetMemory = BuildMemory<RememberedSheet>;

/** Two tasks may build the same entries with other options, and must not push out each other's work. */
const memories = new Map<string, Memory<RememberedSheet>>();

/** Runs one build with what earlier ones have left. Afterwards, the sheets that it did not use are forgotten. */
export async function withMemory<Result>(
  files: StreamFile[],
  { minify, browsers }: Settings,
  build: (memory: SheetMemory) => Promise<Result>,
): Promise<Result> {
  const key = JSON.stringify([minify, browsers]);
  const shared = memories.get(key) ?? new Memory();
  memories.set(key, shared);
  const memory = shared.begin();
  const entries = entriesOf(files);
  try {
    const result = await build(memory);
    memory.finish(entries);
    return result;
  } catch (error) {
    memory.fail(entries);
    throw error;
  }
}

/** Without trace, each sheet is an entry. */
function entriesOf(files: StreamFile[]): string[] {
  const traced = files.filter(({ trace }) => trace?.entry);
  return (traced.length > 0 ? traced : files.filter(isSheet)).map(sourceOf);
}
