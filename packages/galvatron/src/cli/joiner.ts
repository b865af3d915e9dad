import { basename, dirname } from 'node:path';
import { commentUrl, type VinylFile } from '@galvatron/core';
import { joinMappings, measureMap, type MeasuredMap } from '@galvatron/core/bundle';
import { outputFile, sourceUrl } from './outputs.js';

/** What one script adds to the map. Each list is JSON with no brackets, and empty or led by a comma. */
interface Share {
  measured: MeasuredMap;
  sources: Buffer;
  sourcesContent: Buffer;
  names: Buffer;
}

/** A string here is ASCII. */
type Piece = Buffer | string;

/**
 * Joins the globalized scripts of one bundle, again and again. It writes the map's JSON itself, so that each script's
 * share is made only once. This wins on the benchmark's rebuild row with source maps.
 */
export class Joiner {
  readonly #path: string;
  readonly #shares = new WeakMap<VinylFile, Share>();
  readonly #bundleBytes = new ReusedBytes();
  readonly #mapBytes = new ReusedBytes();

  constructor(path: string) {
    this.#path = path;
  }

  /** Gives the bundle, and its map if it has one. Both last until the next call. Each script must end its last line. */
  join(scripts: VinylFile[], sourcemap: boolean): VinylFile[] {
    const path = this.#path;
    const code: Piece[] = scripts.map(({ contents }) => contents as Buffer);
    if (!sourcemap || scripts.length === 0) return [outputFile(path, this.#bundleBytes.fill(code))];

    code.push(Buffer.from(`//# sourceMappingURL=${commentUrl(`${basename(path)}.map`)}\n`));
    return [
      outputFile(path, this.#bundleBytes.fill(code)),
      outputFile(`${path}.map`, this.#mapBytes.fill(this.#mapOf(scripts))),
    ];
  }

  #mapOf(scripts: VinylFile[]): Piece[] {
    const shares = scripts.map((script) => this.#shareOf(script));
    const list = (key: 'sources' | 'sourcesContent' | 'names'): Piece[] => {
      const [first, ...rest] = shares.map((share) => share[key]).filter(({ length }) => length > 0);
      return [`,"${key}":[`, first?.subarray(','.length) ?? '', ...rest, ']'];
    };
    return [
      Buffer.from(`{"version":3,"file":${JSON.stringify(basename(this.#path))}`),
      ...list('sources'),
      ...list('sourcesContent'),
      ...list('names'),
      ',"mappings":"',
      ...joinMappings(shares.map(({ measured }) => measured)),
      '"}',
    ];
  }

  #shareOf(script: VinylFile): Share {
    const known = this.#shares.get(script);
    if (known) return known;
    const { sources = [], sourcesContent, names = [] } = script.sourceMap ?? {};
    const share = {
      measured: measureMap(script),
      sources: listItems(sources.map((source) => sourceUrl(source, script.base, dirname(this.#path)))),
      sourcesContent: listItems(sources.map((_, index) => sourcesContent?.[index] ?? null)),
      names: listItems(names),
    };
    this.#shares.set(script, share);
    return share;
  }
}

function listItems(items: (string | null)[]): Buffer {
  return Buffer.from(items.map((item) => `,${JSON.stringify(item)}`).join(''));
}

/** Filling new memory takes several times as long as filling used memory. This wins on the benchmark's rebuild rows. */
class ReusedBytes {
  #memory = Buffer.alloc(0);

  fill(pieces: Piece[]): Buffer {
    const size = pieces.reduce((sum, { length }) => sum + length, 0);
    // The spare tenth is room for edits, and costs nothing until it is touched.
    if (size > this.#memory.length) this.#memory = Buffer.allocUnsafeSlow(Math.ceil(size * 1.1));
    let offset = 0;
    for (const piece of pieces) {
      if (typeof piece === 'string') this.#memory.write(piece, offset, 'latin1');
      else this.#memory.set(piece, offset);
      offset += piece.length;
    }
    return this.#memory.subarray(0, size);
  }
}
