import type { Stats } from 'node:fs';
import type { VinylFile } from '@galvatron/core';
import type { Buffered } from '#libs/text';

/** A file like `model`, at another path. vinyl's constructor would make three paths normal that are normal already. */
export function fileLike<File extends VinylFile>(
  model: File,
  history: string[],
  contents: Buffer,
  stat?: Stats,
): Buffered<File> {
  const file = Object.assign(
    Object.create(Object.getPrototypeOf(model)) as Buffered<File> & { history: string[]; stat?: Stats },
    model,
  );
  file.history = history;
  file.contents = contents;
  if (stat) file.stat = stat;
  return file;
}
