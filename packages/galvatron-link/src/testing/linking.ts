import { trace } from 'galvatron-trace';
import { entriesIn } from '#testing/bundle';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { link } from '../index.js';

/** Traces and links a project, and gives the files. */
export function linked(
  files,
  { entry = 'main.js', between = [], tracing, sourcemap, root = project(files), ...options } = {},
) {
  const entries = entriesIn(root, entry);
  for (const file of sourcemap ? entries : [])
    file.sourceMap = { version: 3, sources: [file.relative], names: [], mappings: '' };
  return collect(entries, trace({ env: { NODE_ENV: 'production' }, ...tracing }), ...between, link(options));
}

export const byName = (files) =>
  Object.fromEntries(files.map((file) => [file.relative.replaceAll('\\', '/'), String(file.contents)]));
