import { fstatSync, writeSync } from 'node:fs';
import { relative } from 'node:path';
import type { TracedFile } from '@galvatron/core';
import type { Buffered } from '#libs/text';
import { formatSize, printable } from '../../inspect/text.js';

const MAX_ROWS = 12;
const TEXT = /\.(?:[cm]?js|css)$/;
const STYLESHEET_OR_COMPONENT = /\.(?:css|less|s[ac]ss|styl|vue|svelte)$/i;

let hasNotedUrls = false;

/** An asset's path is read from the page's folder, which surprises people when a page is not where the bundle is. */
export function noteAssetUrls(traced: TracedFile[], root: string): void {
  if (hasNotedUrls || traced[0]?.trace.publicPath !== undefined) return;
  const isPath = ({ asset, kind, value, path }: TracedFile['imports'][number]): boolean =>
    asset === true &&
    kind !== 'url' &&
    kind !== 'worker' &&
    !STYLESHEET_OR_COMPONENT.test(value.includes('?') ? value : (path ?? ''));
  const example = traced.find(({ imports }) => imports.some(isPath))?.imports.find(isPath);
  if (!example) return;
  hasNotedUrls = true;
  const folder = printable(relative('', root) || '.');
  console.error(
    `note: An imported asset gives a relative URL, such as '${printable(String(example.inline))}', which works only for a page in ${folder}. For other pages, use --public-path auto.`,
  );
}

export async function printSummary(
  written: Buffered[],
  modules: number,
  started: number,
  showsGzip: boolean,
): Promise<void> {
  const rows = await Promise.all(
    written.map(async ({ path, contents }, index) => ({
      name: printable(relative('', path)),
      size: contents.length,
      gzip: showsGzip && TEXT.test(path) && index < MAX_ROWS ? await gzippedSize(contents) : '',
    })),
  );
  if (rows.length > MAX_ROWS) {
    const rest = rows.splice(MAX_ROWS - 1);
    rows.push({
      name: `${rest.length} more files`,
      size: rest.reduce((sum, { size }) => sum + size, 0),
      gzip: '',
    });
  }
  const width = Math.max(...rows.map(({ name }) => name.length));
  const lines = rows.map(
    ({ name, size, gzip }) => `  ${name.padEnd(width)}  ${formatSize(size).padStart(9)}${gzip}\n`,
  );
  print(
    `${lines.join('')}Built from ${modules} ${modules === 1 ? 'file' : 'files'} in ${Date.now() - started} ms\n`,
  );
}

function gzippedSize(contents: Buffer): Promise<string> {
  const { gzip } = process.getBuiltinModule('node:zlib');
  return new Promise((resolve, reject) =>
    gzip(contents, (error, bytes) =>
      error ? reject(error) : resolve(`  ${formatSize(bytes.length).padStart(9)} gzipped`),
    ),
  );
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
