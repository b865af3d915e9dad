import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { concat } from 'galvatron-concat';
import { globalize } from 'galvatron-globalize';
import { link } from 'galvatron-link';
import { styles } from 'galvatron-styles';
import { trace } from 'galvatron-trace';
import Vinyl from 'vinyl';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { html } from '../index.js';

export const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>';

export const FINISHERS = {
  concat: () => [globalize(), concat()],
  link: (hash) => [link({ hash })],
  esm: (hash) => [link({ format: 'esm', hash })],
};

/** Builds the pages of a project, whose base is `base`, and gives the outputs by their paths. */
export async function buildSite(files, settings = {}) {
  const {
    pages = ['index.html'],
    base = '.',
    finisher = 'esm',
    hash = false,
    before = [],
    after = [],
  } = settings;
  const root = typeof files === 'string' ? files : project(files);
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const site = html({ onWarning, ...settings.html });
  const sources = pages.map((name) => {
    const path = join(root, base, name);
    return new Vinyl({ cwd: root, base: join(root, base), path, contents: readFileSync(path) });
  });
  const entries = site.entries();
  const stages = settings.stages ?? [
    trace({ onWarning, ...settings.trace }),
    ...(settings.plugins ?? []),
    styles({ split: true, hash, onWarning }),
    ...FINISHERS[finisher](hash),
  ];
  const built = await collect(sources, ...before, entries, ...stages, ...after, site.restore());
  const outputs = Object.fromEntries(built.map((file) => [file.relative.replaceAll('\\', '/'), file]));
  const text = (name = pages[0]) => String(outputs[name].contents);
  const write = (folder = '.') => {
    const served = project();
    for (const [name, { contents }] of Object.entries(outputs)) {
      mkdirSync(dirname(join(served, folder, name)), { recursive: true });
      writeFileSync(join(served, folder, name), contents);
    }
    return served;
  };
  return {
    root,
    built,
    outputs,
    names: Object.keys(outputs).sort(),
    text,
    write,
    warnings,
    inputs: entries.inputs,
  };
}
