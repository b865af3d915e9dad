import { Memory, type BuildMemory, type Remember } from '#libs/memory';

/** A string here is ASCII. */
export type Piece = Buffer | string;

/** Room for edits. It costs nothing until it is touched. */
const SPARE = 1.1;

const memory = new Memory<Buffer>();

/** Puts the pieces of each output together. Filling new memory takes several times as long as filling used memory. */
export class OutputBytes {
  readonly #build: BuildMemory<Buffer> | undefined;

  constructor(remember: Remember) {
    this.#build = remember === 'shared' ? memory.begin() : undefined;
  }

  /** `key` must tell this output from all others in the process. */
  of(key: string, pieces: Piece[]): Buffer {
    const size = pieces.reduce((sum, { length }) => sum + length, 0);
    let bytes = this.#build?.get(key);
    if (!bytes || bytes.length < size) {
      bytes = Buffer.allocUnsafeSlow(this.#build ? Math.ceil(size * SPARE) : size);
      this.#build?.set(key, bytes, bytes.length);
    }
    let offset = 0;
    for (const piece of pieces) {
      if (typeof piece === 'string') bytes.write(piece, offset, 'latin1');
      else bytes.set(piece, offset);
      offset += piece.length;
    }
    return bytes.subarray(0, size);
  }

  finish(entries: string[]): void {
    this.#build?.finish(entries);
  }
}
