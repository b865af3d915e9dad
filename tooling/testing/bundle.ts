import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Transform } from 'node:stream';
import { createContext, runInContext } from 'node:vm';
import Vinyl from 'vinyl';
import { isScript } from '#libs/bundle';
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

export function concatenate(files) {
  return files
    .filter(isScript)
    .map((file) => file.contents.toString())
    .join('\n');
}

/** A realm with none of Node's globals. `log` holds every argument that its `out` was given. */
export function realm(globals = {}) {
  const log = [];
  const context = createContext({ ...globals, out: (...values) => void log.push(...values.map(copy)) });
  return { log, context, run: (code) => runInContext(code, context) };
}

/** Gives the functions that bundle with these plugins. Leave out the plugin of a stage that no test uses. */
export function bundlingWith({ trace, globalize, link }) {
  /** The stream that follows trace in one of the `STAGES`. */
  function lastStream({ stage = 'globalize', onWarning, ...options } = {}) {
    if (stage !== 'globalize') return link({ ...options, minify: stage !== 'link', onWarning });
    return onWarning ? globalize(options).on('warning', onWarning) : globalize(options);
  }

  /** Traces a folder's entry, sends it through a stage, and gives the files. */
  function built(root, { entry = 'main.js', between = [], stage, name, format, ...options } = {}) {
    const last = lastStream({ stage, name, format, onWarning: options.onWarning });
    return collect(entriesIn(root, entry), trace(options), ...between, last);
  }

  async function bundle(files, options = {}) {
    return concatenate(await built(project(files), { env: { NODE_ENV: 'development' }, ...options }));
  }

  /** Bundles `main.js`, runs it in an empty realm until nothing is left to do, and gives what it passed to `out`. */
  async function outputOf(files, { before = '', ...options } = {}) {
    const { log, run } = realm();
    run(before);
    run(await bundle(files, options));
    await new Promise(setImmediate);
    return log;
  }

  /** The same functions, through one of the `STAGES`. The shared suites take this. */
  function through(stage) {
    const at = (make) => (input, options) => make(input, { stage, ...options });
    return {
      stage,
      trace,
      lastStream: (options) => lastStream({ stage, ...options }),
      built: at(built),
      bundle: at(bundle),
      outputOf: at(outputOf),
    };
  }

  return { built, bundle, outputOf, through };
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
