import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Transform } from 'node:stream';
import { createContext, runInContext } from 'node:vm';
import { printWarning } from '@galvatron/core';
import { globalize, isScript } from 'galvatron-globalize';
import { link } from 'galvatron-link';
import { trace } from 'galvatron-trace';
import Vinyl from 'vinyl';
import { project } from './project.js';
import { collect } from './streams.js';

export function entriesIn(root, names) {
  return [names].flat().map((name) => {
    const path = join(root, name);
    return new Vinyl({ cwd: root, base: root, path, contents: readFileSync(path) });
  });
}

/** The ways to make a bundle. One program must have one behaviour through them all. */
export const STAGES = ['globalize', 'link', 'minified link'];

/** Traces a folder's entry, sends it through a stage, and gives the files. */
export function built(
  root,
  { entry = 'main.js', between = [], stage = 'globalize', name, format, ...options } = {},
) {
  const last =
    stage === 'globalize'
      ? globalize({ name, format }).on('warning', options.onWarning ?? printWarning)
      : link({ name, format, minify: stage !== 'link', onWarning: options.onWarning });
  return collect(entriesIn(root, entry), trace(options), ...between, last);
}

export function concatenate(files) {
  return files
    .filter(isScript)
    .map((file) => file.contents.toString())
    .join('\n');
}

export async function bundle(files, options = {}) {
  return concatenate(await built(project(files), { env: { NODE_ENV: 'development' }, ...options }));
}

/** A realm with none of Node's globals. `log` holds every argument that its `out` was given. */
export function realm(globals = {}) {
  const log = [];
  const context = createContext({ ...globals, out: (...values) => void log.push(...values.map(copy)) });
  return { log, context, run: (code) => runInContext(code, context) };
}

/** Bundles `main.js`, runs it in an empty realm until nothing is left to do, and gives what it passed to `out`. */
export async function outputOf(files, { before = '', ...options } = {}) {
  const { log, run } = realm();
  run(before);
  run(await bundle(files, options));
  await new Promise(setImmediate);
  return log;
}

/** The same three, through one of the `STAGES`. */
export function through(stage) {
  const at = (make) => (input, options) => make(input, { stage, ...options });
  return { built: at(built), bundle: at(bundle), outputOf: at(outputOf) };
}

/** A plugin that edits each file in place. */
export function each(edit) {
  return new Transform({
    objectMode: true,
    transform(file, _encoding, done) {
      edit(file);
      done(null, file);
    },
  });
}

/** Objects from another realm have other prototypes, which would fail a strict comparison. */
function copy(value) {
  return typeof value === 'object' && value !== null ? JSON.parse(JSON.stringify(value)) : value;
}
