// The stored form of an entry. It is public, and the README describes it: a change needs a new version,
// and version 1 must stay readable.
import { dirname } from 'node:path';
import { toPosix } from '#libs/paths';
import { digest } from '../keys/digest.js';
import type { KeyedInput } from '../keys/keys.js';
import { isSafe, type Entry, type Output } from './entry.js';

const VERSION = 1;
const HEADER = /^galvatron-cache (\d+) (\S*)\n?/;

interface StoredEntry {
  checkout?: string;
  files: StoredFile[];
}

interface StoredFile {
  base: unknown;
  history: unknown;
  contents: string | null;
  stat: boolean | number;
  set: Record<string, unknown>;
  kept: string[];
}

export function serialize(entry: Entry, lookup: KeyedInput): string {
  const stored: StoredEntry = {
    checkout: namesCheckout(entry, lookup) ? digest(lookup.data.cwd) : undefined,
    files: entry.map(({ paths, contents, stat, set, kept }) => ({
      ...(JSON.parse(paths) as Pick<StoredFile, 'base' | 'history'>),
      contents: contents && contents.toString('base64'),
      stat,
      set: Object.fromEntries(set.map(([name, json]) => [name, JSON.parse(json)])),
      kept,
    })),
  };
  const body = JSON.stringify(stored);
  return `galvatron-cache ${VERSION} ${digest(lookup.key, '\n', body)}\n${body}`;
}

/** Undefined for an entry that is of no use here: a later version's, or another checkout's. Throws on damage. */
export function deserialize(text: string, lookup: KeyedInput): Entry | undefined {
  const [header, version, checksum] = HEADER.exec(text) ?? [];
  if (header === undefined) throw new Error('it has no header');
  if (Number(version) > VERSION) return undefined;
  const body = text.slice(header.length);
  if (checksum !== digest(lookup.key, '\n', body)) throw new Error('its checksum is wrong');

  const { checkout, files } = JSON.parse(body) as StoredEntry;
  if (checkout !== undefined && checkout !== digest(lookup.data.cwd)) return undefined;
  return files.map((file) => readOutput(file, lookup));
}

function readOutput({ base, history, contents, stat, set, kept }: StoredFile, lookup: KeyedInput): Output {
  if (!Array.isArray(kept) || (contents !== null && typeof contents !== 'string')) {
    throw new Error('it holds something that is not a file');
  }
  const output: Output = {
    paths: JSON.stringify({ base, history }),
    contents: contents === null ? null : Buffer.from(contents, 'base64'),
    stat,
    set: Object.entries(set).map(([name, value]) => [name, JSON.stringify(value)]),
    kept,
  };
  // A value that cannot be decoded must fail now, while the entry can still count as a miss.
  for (const [, json] of output.set) lookup.data.decode(json);
  if (!isSafe(output, lookup)) throw new Error('it holds something other than a plain file below its base');
  return output;
}

/** Some output spells out where it was built, as Babel's JSX does in development. That is right only there. */
function namesCheckout(entry: Entry, { data, path }: KeyedInput): boolean {
  const spellings = [data.cwd, dirname(path)].flatMap((folder) => [
    folder,
    toPosix(folder),
    encodeURI(toPosix(folder)),
    JSON.stringify(folder).slice(1, -1),
  ]);
  return entry.some(({ paths, contents, set }) => {
    const texts = [paths, contents ?? '', ...set.map(([, json]) => json)];
    return [...new Set(spellings)].some((spelling) => texts.some((text) => text.includes(spelling)));
  });
}
