import { lstatSync, readdirSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { collect } from '#testing/streams';
import File from 'vinyl';
import { src } from '../index.js';

export const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452fffe80c3', 'hex');

/** A file that exists only in memory, below the base `/virtual`. */
export function virtual(name, contents, properties = {}) {
  contents = typeof contents === 'string' ? Buffer.from(contents) : contents;
  return new File({ base: '/virtual', path: `/virtual/${name}`, contents, ...properties });
}

/** Files for `project` that each hold their own name. */
export const named = (...names) => Object.fromEntries(names.map((name) => [name, name]));

/** The paths that `src` emits, relative to `cwd`. */
export async function matches(cwd, globs, options = {}) {
  const files = await collect(src(globs, { cwd, read: false, ...options }));
  return files.map((file) => file.path.slice(cwd.length + 1));
}

/** Everything below `folder`, hidden files too: a file's text, a link's target, or null for a folder. */
export function tree(folder, prefix = '') {
  const entries = readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    const stat = lstatSync(path);
    if (stat.isDirectory())
      return [[prefix + name, null], ...Object.entries(tree(path, `${prefix}${name}/`))];
    return [[prefix + name, stat.isFile() ? readFileSync(path, 'utf8') : { linkTo: readlinkSync(path) }]];
  });
  return Object.fromEntries(entries);
}

export const modeOf = (...path) => statSync(join(...path)).mode & 0o7777;

export const bytesOf = async (file) =>
  file.isBuffer()
    ? file.contents
    : Buffer.concat((await collect(file.contents)).map((chunk) => Buffer.from(chunk)));

/** Pipes the streams together, and gives every error that the last one has emitted once it closes. */
export function errorsOf(...streams) {
  const errors = [];
  const last = streams.reduce((from, to) => from.pipe(to));
  return new Promise((resolve) => {
    last.on('error', (error) => errors.push(error));
    last.on('close', () => setImmediate(resolve, errors)).resume();
  });
}
