import type { VinylFile } from '@galvatron/core';
import { attributeOf, positionOf, type Tag } from '../read/tag.js';
import { MASK } from '../read/template-tags.js';
import type { Edit } from './edits.js';

const ALGORITHMS = ['sha512', 'sha384', 'sha256'];

/** Makes the values of `integrity` attributes. Many pages name one file, which is hashed once. */
export class Integrity {
  readonly #known = new Map<VinylFile, Map<string, string>>();

  /** The hash of the file, by the strongest algorithm that `written` has. That is the one which browsers check. */
  of(file: VinylFile, written: string): string {
    const algorithm = ALGORITHMS.find((name) => written.includes(`${name}-`)) ?? 'sha384';
    const hashes = this.#known.get(file) ?? new Map<string, string>();
    this.#known.set(file, hashes);
    // `dest` would add a comment that names the map, and the hash would no longer match.
    delete file.sourceMap;
    const { createHash } = process.getBuiltinModule('node:crypto');
    const hash =
      hashes.get(algorithm) ??
      createHash(algorithm)
        .update(file.contents as Buffer)
        .digest('base64');
    hashes.set(algorithm, hash);
    return `${algorithm}-${hash}`;
  }

  /** Nothing, if the tag has no `integrity` or it still matches. */
  renew(tag: Tag, file: VinylFile): Edit[] {
    const attribute = attributeOf(tag, 'integrity');
    if (!attribute?.value.trim() || attribute.value.includes(MASK)) return [];
    const hash = this.of(file, attribute.value);
    if (attribute.value.includes(hash)) return [];
    return [
      { start: positionOf(attribute, 0), end: positionOf(attribute, attribute.value.length), text: hash },
    ];
  }
}
