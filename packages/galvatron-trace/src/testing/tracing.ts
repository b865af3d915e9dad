import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Vinyl from 'vinyl';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { trace } from '../index.js';

export function entryAt(root, name, File = Vinyl) {
  const path = join(root, name);
  return new File({ cwd: root, base: root, path, contents: readFileSync(path) });
}

export function traceIn(root, { entry = 'main.js', ...options } = {}) {
  const entries = [entry].flat().map((name) => entryAt(root, name));
  return collect(entries, trace({ env: { NODE_ENV: 'development' }, ...options }));
}

export const namesOf = (files) => files.map((file) => file.relative.replaceAll('\\', '/'));

/** The paths that tracing `main.js` emits. */
export async function emitted(files, options) {
  return namesOf(await traceIn(project(files), options));
}

/** The error that tracing `main.js` gives, with the project's folder left out of its text. */
export async function failureOf(files, options) {
  const root = project(files);
  const error = await traceIn(root, options).then(
    () => Promise.reject(new Error('The trace did not fail.')),
    (error) => error,
  );
  const clean = (text) => text.replaceAll(join(root, '/'), '').replaceAll('\\', '/');
  return { ...error, message: clean(error.message), reason: clean(error.reason), cause: error.cause };
}
