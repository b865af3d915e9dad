import type { Disk } from './disk.js';
import { readFile } from './read.js';

/**
 * Whether a file is there by the file system's own rules, which may ignore letter case. `Disk.file` compares names
 * exactly, so do not use both on one `Disk`.
 */
export function hasFile(disk: Disk, path: string): boolean {
  const kind = disk.kind(path);
  if (kind === undefined && !path.includes('\0')) disk.inputs.missing.add(path);
  return kind === 'file';
}

/** The bytes of a file that must exist. It goes among the inputs, at both ends of a link. */
export function readBytes(disk: Disk, path: string): Buffer {
  disk.inputs.read.add(path).add(disk.realPath(path));
  return readFile(path, 'bytes', disk.plugin).contents;
}
