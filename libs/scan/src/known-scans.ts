import type { Scan } from './scan.js';
import { holdsText } from '#libs/text';

const scans = new WeakMap<Buffer, Scan>();

/** Saves a later stage from scanning the same contents again. */
export function rememberScan(contents: Buffer, scan: Scan): void {
  scans.set(contents, scan);
}

/** A plugin may have edited the buffer in place, so the text must still be the same. */
export function knownScan(contents: Buffer): Scan | undefined {
  const scan = scans.get(contents);
  return scan && holdsText(contents, scan.source) ? scan : undefined;
}
