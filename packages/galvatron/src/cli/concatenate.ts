import { basename, dirname, relative, resolve, sep } from 'node:path';
import type { SourceMap, VinylFile } from '@galvatron/core';
import Vinyl from '@galvatron/vinyl';
import type { SourceMapMappings, SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { sourcemapCodec } from './lazy-require.js';

const LINE_ENDS = [0x0a, '\u2028', '\u2029'];

/** Joins globalized files, each of which ends its last line, into a bundle at `path`. */
export function concatenate(files: VinylFile[], path: string, sourcemap: boolean): VinylFile {
  const contents = Buffer.concat(files.map((file) => file.contents as Buffer));
  const bundle = outputFile(path, contents);
  if (sourcemap) bundle.sourceMap = joinMaps(files, path);
  return bundle;
}

export function outputFile(path: string, contents: Buffer): VinylFile {
  return new Vinyl({ base: dirname(path), path, contents }) as VinylFile;
}

function joinMaps(files: VinylFile[], path: string): SourceMap {
  const { decode, encode } = sourcemapCodec();
  const joined = { sources: [] as string[], sourcesContent: [] as (string | null)[], names: [] as string[] };
  const pieces: string[] = [];
  // Mappings are differences from the segment before, so each file is encoded after a line that holds the last state.
  let last: SourceMapSegment = [0, 0, 0, 0, 0];

  for (const { sourceMap: map, contents, base } of files) {
    const lines: SourceMapMappings = decode(map?.mappings ?? '');
    const before = last;
    for (const line of lines) {
      for (const segment of line) {
        if (segment.length === 1) continue;
        segment[1] += joined.sources.length;
        if (segment.length === 5) segment[4] += joined.names.length;
        last = [0, segment[1], segment[2], segment[3], segment[4] ?? last[4] ?? 0];
      }
    }
    const count = countLines(contents as Buffer);
    const encoded = encode([[before], ...lines.slice(0, count)]);
    pieces.push(encoded.slice(encoded.indexOf(';') + 1) + ';'.repeat(Math.max(0, count - lines.length) + 1));

    for (const [index, source] of map?.sources.entries() ?? []) {
      joined.sources.push(relative(dirname(path), resolve(base, source)).replaceAll(sep, '/'));
      joined.sourcesContent.push(map?.sourcesContent?.[index] ?? null);
    }
    joined.names.push(...(map?.names ?? []));
  }
  return { version: 3, file: basename(path), ...joined, mappings: pieces.join('') };
}

/** As an engine counts them. globalize has left no lone CR. */
function countLines(contents: Buffer): number {
  let count = 0;
  for (const end of LINE_ENDS) {
    for (let at = contents.indexOf(end); at !== -1; at = contents.indexOf(end, at + 1)) count++;
  }
  return count;
}
