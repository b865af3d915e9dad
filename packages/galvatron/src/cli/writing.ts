import { existsSync, readFileSync, rmdirSync, rmSync, statSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import { dest } from '@galvatron/vinyl-fs';
import { messageOf } from '#libs/errors';
import { foldersUpFrom } from '#libs/paths';
import type { Buffered } from '#libs/text';
import { commandError } from './errors.js';
import type { Command } from './flags/arguments.js';
import { outputFile } from './outputs.js';
import { through } from './streams.js';

type WrittenFile = Buffered & { stat?: Stats };

/** A path that a build will write to, and what is there now. */
export interface Place {
  path: string;
  /** Undefined for a source map, which dest makes. */
  file: VinylFile | undefined;
  stat: Stats | undefined;
  /** Whether the file is still as the last build of this process left it. */
  isOurs: boolean;
}

const STYLESHEET = /\.css(?:\.map)?$/i;

/** What the last build wrote, by path. With it, a rebuild need not read the old outputs. */
type WrittenFiles = Map<string, WrittenFile>;

const writtenBy = new WeakMap<Command, WrittenFiles>();
const lastWritten = (command: Command): WrittenFiles => writtenBy.get(command) ?? new Map();

export function placesOf(outputs: VinylFile[], command: Command): Place[] {
  const last = lastWritten(command);
  const placeAt = (path: string, file?: VinylFile): Place => {
    const stat = statIfAny(path);
    return { path, file, stat, isOurs: isAsWritten(last.get(path), stat) };
  };
  return outputs.flatMap((file) => [
    placeAt(file.path, file),
    ...(command.sourcemap && file.sourceMap ? [placeAt(`${file.path}.map`)] : []),
  ]);
}

/** Writes every output. If one cannot be written, the others are put back as they were. */
export async function writeAll(places: Place[], command: Command): Promise<Buffered[]> {
  const last = lastWritten(command);
  // dest itself leaves a single file whole.
  const old = new Map(places.length > 1 ? places.map((place) => [place.path, contentsAt(place, last)]) : []);
  const newFolders = places.flatMap(({ path, stat }) => (stat ? [] : missingFoldersOf(path)));
  const written: WrittenFile[] = [];
  const writer = dest((file) => dirname(file.path), {
    encoding: false,
    sourcemaps: command.sourcemap && '.',
  });
  writer.on('data', (file: WrittenFile) => written.push(file));
  try {
    await through(
      places.flatMap(({ file }) => file ?? []),
      writer,
    );
  } catch (error) {
    await putBack(places, old, error);
    for (const folder of [...new Set(newFolders)].sort().reverse()) removeIfEmpty(folder);
    throw error;
  }
  writtenBy.set(command, new Map(written.map((file) => [file.path, file])));
  return written;
}

/** The stylesheets that the last build wrote and this one does not. A page would go on showing their rules. */
export function leftoverSheets(places: Place[], command: Command): string[] {
  const last = lastWritten(command);
  const sheets = [...last.keys()].filter((path) => STYLESHEET.test(path));
  if (sheets.length === 0) return [];
  const current = new Set(places.map(({ path }) => path));
  return sheets.filter((path) => !current.has(path) && isAsWritten(last.get(path), statIfAny(path)));
}

async function putBack(places: Place[], old: Map<string, Buffer | undefined>, cause: unknown): Promise<void> {
  // New files go first, which makes room on a full disk.
  for (const { path, stat } of places) if (!stat && statIfAny(path)?.isFile()) rmSync(path);
  for (const { path } of places) {
    const contents = old.get(path);
    if (!contents || readIfAllowed(path)?.equals(contents)) continue;
    const write = (inPlace: boolean): Promise<unknown> =>
      through([outputFile(path, contents)], dest(dirname(path), { encoding: false, inPlace }));
    try {
      // A full disk has no room for a second copy.
      await write(false).catch(() => write(true));
    } catch (error) {
      const reason = `A write failed (${messageOf(cause)}), and this file could not be put back (${messageOf(error)}). The outputs do not belong together until a build succeeds.`;
      throw commandError('OUTPUT_INCOMPLETE', reason, path);
    }
  }
}

function contentsAt({ path, stat, isOurs }: Place, last: WrittenFiles): Buffer | undefined {
  if (isOurs) return last.get(path)?.contents;
  return stat?.isFile() ? readIfAllowed(path) : undefined;
}

function isAsWritten(file: WrittenFile | undefined, now: Stats | undefined): boolean {
  const then = file?.stat;
  if (!now || !then) return false;
  return now.ino === then.ino && now.size === then.size && now.mtimeMs === then.mtimeMs;
}

/** Unlike `statSync` alone, this does not throw where a file stands in the place of a folder. dest reports that. */
function statIfAny(path: string): Stats | undefined {
  return existsSync(path) ? statSync(path, { throwIfNoEntry: false }) : undefined;
}

function readIfAllowed(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    // A file that we may not read can still be written, though it cannot be put back.
    return undefined;
  }
}

function missingFoldersOf(path: string): string[] {
  const folders = foldersUpFrom(dirname(path));
  return folders.slice(
    0,
    folders.findIndex((folder) => existsSync(folder)),
  );
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It was never made, or another program has put a file in it.
  }
}
