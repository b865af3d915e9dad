import { statSync, type Stats } from 'node:fs';
import { decodeText, type Scan, type Text } from '@galvatron/core/scan';
import { readFile } from '#libs/resolve';
import { PLUGIN } from '../errors.js';

/*
 * What this process has learned of scripts, so that a rebuild reads and scans only what changed.
 *
 * - A file is taken as unchanged only if its size, inode, mtime and ctime are. No program can set ctime back.
 * - Clocks are coarse, so a file that was read soon after it changed is read again next time.
 * - A scan is reused only for the very same text.
 * - Text is kept as strings, which no plugin can edit in place.
 * - Nothing about resolution is kept. Folders and manifests are read afresh by every trace.
 */
interface Remembered extends Text {
  stamp: Pick<Stats, 'size' | 'ino' | 'mtimeMs' | 'ctimeMs'> | undefined;
  scan: Scan | undefined;
}

const COARSEST_CLOCK_MS = 2000;
const MAX_CHARACTERS = 256 * 1024 * 1024;

const files = new Map<string, Remembered>();
let characters = 0;

export interface TextFile extends Text {
  /** The text in UTF-8, however it was saved. */
  contents: Buffer;
  stat: Stats;
}

export function readText(path: string): TextFile {
  const known = files.get(path);
  const stat = known?.stamp && statIfUnchanged(path, known.stamp);
  if (stat) return { text: known.text, encoding: known.encoding, contents: Buffer.from(known.text), stat };

  const readAt = Date.now();
  const read = readFile(path, 'text', PLUGIN);
  const { text, encoding } = decodeText(read.contents);
  const { size, ino, mtimeMs, ctimeMs } = read.stat;
  const stamp = readAt - ctimeMs > COARSEST_CLOCK_MS ? { size, ino, mtimeMs, ctimeMs } : undefined;
  const kept = known?.text === text ? known.text : text;
  remember(path, { text: kept, encoding, stamp, scan: known?.scan });
  return {
    text: kept,
    encoding,
    contents: encoding === 'utf8' ? read.contents : Buffer.from(text),
    stat: read.stat,
  };
}

/** The scan of this text, from memory if the file's last scan was of the same. */
export function scanOnce(path: string, source: string, language: Scan['language'], scan: () => Scan): Scan {
  const known = files.get(path);
  if (known?.scan?.source === source && known.scan.language === language) return known.scan;
  const fresh = scan();
  if (known) known.scan = fresh;
  else remember(path, { text: source, encoding: 'utf8', stamp: undefined, scan: fresh });
  return fresh;
}

function statIfUnchanged(path: string, stamp: NonNullable<Remembered['stamp']>): Stats | undefined {
  try {
    const stat = statSync(path);
    const { size, ino, mtimeMs, ctimeMs } = stamp;
    return stat.size === size && stat.ino === ino && stat.mtimeMs === mtimeMs && stat.ctimeMs === ctimeMs
      ? stat
      : undefined;
  } catch {
    // The read that follows reports it.
    return undefined;
  }
}

function remember(path: string, file: Remembered): void {
  forget(path);
  files.set(path, file);
  characters += file.text.length;
  if (characters <= MAX_CHARACTERS) return;
  for (const oldest of files.keys()) {
    if (characters <= MAX_CHARACTERS / 2) break;
    forget(oldest);
  }
}

function forget(path: string): void {
  characters -= files.get(path)?.text.length ?? 0;
  files.delete(path);
}
