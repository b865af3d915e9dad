import { concat } from 'galvatron-concat';
import { globalize } from 'galvatron-globalize';
import { link } from 'galvatron-link';
import { trace } from 'galvatron-trace';
import { Outputs } from '#libs/outputs';
import { entriesIn } from '#testing/bundle';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { styles } from '../index.js';

/** The ways to finish a build. Each gives its stages for link's options. */
export const FINISHERS = {
  concat: () => [globalize(), concat()],
  'concat with a function': () => [
    globalize(),
    concat(({ trace, relative }) => (trace.entry ? relative : 'js/shared/common.js')),
  ],
  'link as a script': (options) => [link(options)],
  'link as modules': (options) => [link({ format: 'esm', ...options })],
};

/** Builds with `split`. `dist` has the outputs below `site/`, and for each entry a page in a folder of its own. */
export async function buildSite(
  sources,
  { entries = ['a.js'], name, tracing, finish = [], root = project(sources), ...options } = {},
) {
  const stages = [trace(tracing), styles(name, { split: true, ...options }), ...finish];
  const files = await collect(entriesIn(root, entries), ...stages);
  const outputs = new Outputs(files);
  const text = Object.fromEntries(
    files.map((file) => [file.relative.replaceAll('\\', '/'), String(file.contents)]),
  );
  const needsOf = (entry) => outputs.needsOf(entriesIn(root, entry)[0].path);
  const dist = () =>
    project({
      ...Object.fromEntries(Object.entries(text).map(([path, contents]) => [`site/${path}`, contents])),
      ...Object.fromEntries(entries.map((entry) => [`pages/of/${entry}.html`, pageFor(needsOf(entry))])),
    });
  return {
    files,
    text,
    sheets: Object.keys(text)
      .filter((path) => path.endsWith('.css'))
      .sort(),
    needsOf,
    outputs,
    dist,
  };
}

function pageFor({ format, file, imports, sheets }) {
  const links = sheets.map((sheet) => `<link rel="stylesheet" href="/site/${sheet}">`);
  const scripts =
    format === 'esm'
      ? [`<script type="module" src="/site/${file}"></script>`]
      : [...imports, file].map((script) => `<script src="/site/${script}"></script>`);
  return `<!doctype html><link rel="icon" href="data:,">${links.join('')}<body>${scripts.join('')}`;
}
