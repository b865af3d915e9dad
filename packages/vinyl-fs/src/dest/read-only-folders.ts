import { chmodSync } from 'node:fs';
import type File from 'vinyl';
import { MODE_BITS } from '../output/folders.js';
import { isOurs } from './metadata.js';

const OWNER_CAN_ADD = 0o300;

/** A copy of a read-only folder gets its mode before its files arrive, so it is opened up for each of them. */
export class ReadOnlyFolders {
  readonly #modes = new Map<string, number>();

  whileWritable(file: File, write: () => Promise<void> | undefined): Promise<void> | undefined {
    const folder = this.#modes.size > 0 ? file.dirname : '';
    const mode = this.#modes.get(folder);
    if (mode === undefined) return this.#note(file, write());

    chmodSync(folder, mode | OWNER_CAN_ADD);
    return (async () => this.#note(file, write()))().finally(() => chmodSync(folder, mode));
  }

  #note<Result>(file: File, result: Result): Result {
    const { stat } = file;
    if (stat && file.isDirectory() && (stat.mode & OWNER_CAN_ADD) !== OWNER_CAN_ADD && isOurs(stat)) {
      this.#modes.set(file.path, stat.mode & MODE_BITS);
    }
    return result;
  }
}
