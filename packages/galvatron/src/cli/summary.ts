import { fstatSync, writeSync } from 'node:fs';
import { relative } from 'node:path';
import type { VinylFile } from '@galvatron/core';
import { formatSize, printable } from '../inspect/text.js';

const MAX_ROWS = 12;

export function printSummary(written: VinylFile[], modules: number, milliseconds: number): void {
  const rows = written.map(({ path, contents }) => ({
    name: printable(relative('', path)),
    size: (contents as Buffer).length,
  }));
  if (rows.length > MAX_ROWS) {
    const rest = rows.splice(MAX_ROWS - 1);
    rows.push({ name: `${rest.length} more files`, size: rest.reduce((sum, { size }) => sum + size, 0) });
  }
  const width = Math.max(...rows.map(({ name }) => name.length));
  const lines = rows.map(({ name, size }) => `  ${name.padEnd(width)}  ${formatSize(size).padStart(9)}\n`);
  print(`${lines.join('')}Built from ${modules} ${modules === 1 ? 'file' : 'files'} in ${milliseconds} ms\n`);
}

/** Making `process.stdout` loads Node's sockets. Only a terminal, or a pipe that is full, needs them. */
function print(text: string): void {
  const bytes = Buffer.from(text);
  let written = 0;
  try {
    if (!fstatSync(1).isCharacterDevice()) written = writeSync(1, bytes);
  } catch {
    // The stream below meets the same fault, and waits or reports it.
  }
  if (written < bytes.length) process.stdout.write(bytes.subarray(written));
}
