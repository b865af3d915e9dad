/*
 * What this process has learned of each file, so that a rebuild reads, transforms and scans only what changed.
 *
 * - A text is reused while the file's size, inode, mtime and ctime stay the same.
 * - A scan is reused only for the very same text.
 * - A transform's result is reused by the rules in `transforms.ts`.
 * - Nothing here is handed to a plugin, which could edit it in place.
 */
import type { Stats } from 'node:fs';
import { decodeText, type Scan, type Text } from '@galvatron/core/scan';
import { Memory, type BuildMemory } from '#libs/memory';
import { readFile, stampOf, statIfUnchanged, type Stamp } from '#libs/resolve';
import { PLUGIN } from '../errors.js';
import type { TransformResult } from './transform-result.js';

interface RememberedFile {
  text?: Text;
  stamp?: Stamp;
  scan?: Scan;
  results?: Map<string, TransformResult>;
}

/** A file as it was read. */
export interface FileRead {
  /** A text is in UTF-8, however it was saved. */
  contents: Buffer;
  text: Text | undefined;
  stat: Stats;
  stamp: Stamp | undefined;
}

const files = new Memory<RememberedFile>();

/** One trace's view of the memory. */
export class FileMemory {
  readonly build: BuildMemory<RememberedFile>;
  /** The files that this trace has found unchanged. One that tried the last graph first would otherwise ask twice. */
  readonly #unchanged = new Map<Stamp | undefined, Stats>();

  /** With `isKept` off, nothing outlives the trace. */
  constructor(readonly isKept: boolean) {
    this.build = (isKept ? files : new Memory<RememberedFile>()).begin();
  }

  statIfUnchanged(path: string, stamp: Stamp | undefined): Stats | undefined {
    const stat = this.#unchanged.get(stamp) ?? statIfUnchanged(path, stamp);
    if (stat) this.#unchanged.set(stamp, stat);
    return stat;
  }

  read(path: string, kind: 'text' | 'bytes'): FileRead {
    const known = kind === 'text' ? this.build.get(path) : undefined;
    const stat = known?.text && this.statIfUnchanged(path, known.stamp);
    if (stat && known.text)
      return { contents: Buffer.from(known.text.text), text: known.text, stat, stamp: known.stamp };

    const readAt = Date.now();
    const read = readFile(path, kind, PLUGIN);
    const stamp = stampOf(read.stat, readAt);
    if (kind === 'bytes') return { ...read, text: undefined, stamp };
    const text = decodeText(read.contents);
    if (known?.text?.text === text.text) text.text = known.text.text;
    this.#update(path, known, { text, stamp });
    return {
      contents: text.encoding === 'utf8' ? read.contents : Buffer.from(text.text),
      text,
      stat: read.stat,
      stamp,
    };
  }

  /** The scan of this text, from memory if the file's last scan was of the same. */
  scan(path: string, source: string, language: Scan['language'], scan: () => Scan): Scan {
    const known = this.build.get(path);
    if (known?.scan?.source === source && known.scan.language === language) return known.scan;
    const fresh = scan();
    this.#update(path, known, { scan: fresh });
    return fresh;
  }

  result(path: string, key: string): TransformResult | undefined {
    return this.build.get(path)?.results?.get(key);
  }

  /** A transform's place in the list is the key, so a new `cacheKey` replaces the old result. */
  keepResult(path: string, key: string, result: TransformResult): void {
    const known = this.build.get(path);
    this.#update(path, known, { results: new Map(known?.results).set(key, result) });
  }

  #update(path: string, known: RememberedFile | undefined, news: RememberedFile): void {
    const file = Object.assign(known ?? {}, news);
    let size = Math.max(file.text?.text.length ?? 0, file.scan?.source.length ?? 0);
    file.results?.forEach(({ input, output }) => {
      size += input.contents.length + output.contents.length * 2;
    });
    this.build.set(path, file, size);
  }
}
