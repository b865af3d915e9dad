import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeText, walk } from '@galvatron/core/scan';
import { expect, test } from 'vitest';
import { runs } from '#testing/runs';
import { announcer } from './esm/announce.js';
import { mayReassign } from './esm/reassignment.js';
import { createScanner } from './libraries.js';

const PACKAGES = [
  'lodash',
  'lodash-es',
  'underscore',
  'backbone',
  'moment',
  'date-fns',
  'rxjs',
  'd3',
  'three/src',
  'core-js',
  'vue',
  'react',
  'react-dom',
  'jquery',
];

/** The package's folder, and those of the packages that it is made of. */
function foldersOf(name) {
  const folder = realpathSync(fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url)));
  const parts = { d3: dirname(folder), vue: join(dirname(folder), '@vue') }[name];
  return [
    ...new Set([folder, ...(parts ? readdirSync(parts).map((part) => realpathSync(join(parts, part))) : [])]),
  ];
}

/** Leaves out what may differ without changing a bundle. */
function essence({ module, ...scan }) {
  const text = module?.text
    .map(({ role, start, end }) => [
      role,
      start,
      role === 'statement' ? scan.source.slice(start, end).replace(/\s*;$/, '').length : end,
    ])
    .sort((a, b) => a[1] - b[1]);
  const exports = module?.exports.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return { ...scan, source: '', parsed: true, module: module && { ...module, text, exports } };
}

/** Whether the syntax tree shows an assignment to an exported variable. */
function reassigns(scanner, script, exports) {
  const edits = [];
  const variables = new Map(exports.map(({ local }, number) => [local, number]));
  const { enter, leave } = announcer({ handle: '$g', variables }, edits);
  scanner.withTree(script, ({ program }) => walk(program, enter, leave));
  return edits.length > 0;
}

const MOST_FILES = runs({ quick: 200, full: Infinity });

/** At most `MOST_FILES` of the paths, evenly spread. */
const sampleOf = (paths) =>
  paths.filter((_path, index) => index % (Math.ceil(paths.length / MOST_FILES) || 1) === 0);

test.for(PACKAGES)('the lexer and the parser agree on the files of %s', { timeout: 180_000 }, (name) => {
  const scanner = createScanner();
  const paths = foldersOf(name).flatMap((folder) =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && /\.[cm]?js$/.test(entry.name))
      .map((entry) => join(entry.parentPath, entry.name)),
  );
  let lexed = 0;
  for (const path of sampleOf(paths)) {
    const script = { path, source: decodeText(readFileSync(path)).text, language: 'js' };
    const scan = scanner.scan(script);
    if (scan.parsed) continue;
    lexed++;
    expect(essence(scan), path).toEqual(essence(scanner.scanByParsing(script)));
    const exports = scan.module?.exports ?? [];
    if (exports.length > 0 && !mayReassign(scan, exports))
      expect(reassigns(scanner, script, exports), path).toBe(false);
  }
  expect(lexed).toBeGreaterThan(0);
});
