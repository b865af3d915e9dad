import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import type { Inputs } from 'galvatron-trace';

/** Only these names are meant for the browser. The same files may hold a server's secrets. */
const PREFIX = 'VITE_';
/** `$NAME`, `${NAME}`, `${NAME:-fallback}`, or a dollar sign behind a backslash. */
const REFERENCE = /\\\$|\$(?:([a-z_]\w*)|\{(\w+)(?::-([^}]*))?\})/gi;

type Variables = Record<string, string | undefined>;

/** The public variables of a folder's `.env` files. A later file wins, and the process's own variables win over all. */
export function readEnvFiles(folder: string, mode: string, inputs: Inputs): Record<string, string> {
  const written: Variables = {};
  for (const name of ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`]) {
    const path = join(folder, name);
    // A Python environment is often a folder of this name.
    const isFile = statSync(path, { throwIfNoEntry: false })?.isFile() === true;
    inputs[isFile ? 'read' : 'missing'].add(path);
    if (isFile) Object.assign(written, parseEnv(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')));
  }
  const names = Object.keys({ ...written, ...process.env }).filter((name) => name.startsWith(PREFIX));
  return Object.fromEntries(names.map((name) => [name, valueOf(name, written, [])]));
}

/** `open` holds the names that are being worked out, since two may refer to each other. */
function valueOf(name: string, written: Variables, open: string[]): string {
  const text = Object.hasOwn(written, name) && !open.includes(name) ? written[name] : '';
  const expand = (_match: string, bare?: string, braced?: string, fallback = ''): string => {
    const other = bare ?? braced;
    return other === undefined ? '$' : valueOf(other, written, [...open, name]) || fallback;
  };
  return process.env[name] ?? text?.replace(REFERENCE, expand) ?? '';
}
