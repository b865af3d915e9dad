import { chmodSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import fc from 'fast-check';
import original from 'vinyl-fs';
import { expect, test } from 'vitest';
import ours from './index.js';
import { bytesOf, modeOf, named, tree } from './testing/files.js';

const seed = 20_240_607;

const folderName = fc.constantFrom('a', 'b', 'lib', 'é d', '.git');
const fileName = fc.constantFrom('a.js', 'b.js', 'ab.css', 'B.JS', 'x.min.js', '.rc.js', 'n1.txt', 'n2.txt');
const paths = fc.uniqueArray(
  fc
    .tuple(fc.array(folderName, { maxLength: 3 }), fileName)
    .map(([folders, name]) => [...folders, name].join('/')),
  { minLength: 20, maxLength: 40 },
);

const folderPart = fc.constantFrom(
  '*',
  '**',
  '**',
  'a',
  'lib',
  'é d',
  '.git',
  '{a,b}',
  '{lib,a/b}',
  '[ab]',
  'l*',
  '@(a|lib)',
  '@(a/b|lib)',
);
const filePart = fc.constantFrom(
  '*',
  '**',
  '*/',
  '*.js',
  '*.*',
  '.*',
  '*.{js,css}',
  '{a,b}.js',
  'n[1-2].txt',
  '[a-b].js',
  '*.?s',
  '+(a|b).*',
  '*.(js|txt)',
  '!(*.min).js',
  '[^a]*.js',
);
const glob = fc
  .tuple(fc.constantFrom('', './'), fc.array(folderPart, { maxLength: 3 }), filePart)
  .map(([start, folders, name]) => start + [...folders, name].join('/'));

async function listing(vfs, globs, options) {
  const files = await collect(vfs.src(globs, { read: false, ...options }));
  return files.map(({ cwd, base, path }) => ({ cwd, base, path }));
}

test('one glob gives the same files, bases and order as vinyl-fs', async () => {
  const options = fc.record({ dot: fc.boolean(), nocase: fc.boolean(), cwdbase: fc.boolean() });
  let found = 0;
  const property = fc.asyncProperty(
    paths,
    fc.array(fc.tuple(glob, options), { minLength: 10 }),
    async (names, cases) => {
      const cwd = project(named(...names));
      for (const [pattern, options] of cases) {
        const expected = await listing(original, pattern, { cwd, ...options });
        expect(await listing(ours, pattern, { cwd, ...options }), pattern).toEqual(expected);
        found += expected.length;
      }
    },
  );
  await fc.assert(property, { seed, numRuns: 40, endOnFailure: true });
  expect(found).toBeGreaterThan(500);
});

test('a list gives what vinyl-fs finds for each glob, less the later negations, each file once', async () => {
  const list = fc.tuple(glob, fc.array(fc.tuple(fc.constantFrom('', '!'), glob), { maxLength: 4 }));
  const property = fc.asyncProperty(
    paths,
    fc.array(list, { minLength: 4, maxLength: 4 }),
    async (names, lists) => {
      const cwd = project(named(...names));
      for (const [first, others] of lists) {
        const globs = [first, ...others.map((parts) => parts.join(''))];
        const expected = new Map();
        for (const [index, pattern] of globs.entries()) {
          if (/^!(?!\()/.test(pattern)) continue;
          const negations = globs.slice(index).filter((later) => /^!(?!\()/.test(later));
          const excluded = await Promise.all(
            negations.map((later) => listing(original, later.slice(1), { cwd, dot: true })),
          );
          for (const file of await listing(original, pattern, { cwd })) {
            const isExcluded = excluded.flat().some(({ path }) => path === file.path);
            if (!isExcluded && !expected.has(file.path)) expected.set(file.path, file);
          }
        }
        expect(await listing(ours, globs, { cwd }), globs.join(' ')).toEqual([...expected.values()]);
      }
    },
  );
  await fc.assert(property, { seed, numRuns: 30, endOnFailure: true });
});

test('copying text with random options leaves the same tree, modes, times and files as vinyl-fs', async () => {
  const text = fc.tuple(
    fc.constantFrom('', '\uFEFF'),
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom('', '\n', '\r\n'),
  );
  const file = fc.record({
    text: text.map((parts) => parts.join('')),
    mode: fc.constantFrom(0o644, 0o755, 0o600, 0o4755, 0o2664),
  });
  const files = fc.dictionary(fc.constantFrom('a.js', 'b.css', 'd/c.js', 'd/e/f.css'), file, { minKeys: 1 });
  const some = (options) => fc.record(options, { requiredKeys: [] });
  const reading = some({
    buffer: fc.boolean(),
    removeBOM: fc.boolean(),
    sourcemaps: fc.boolean(),
    encoding: fc.constantFrom(false, 'utf8', 'latin1'),
  });
  const writing = some({
    append: fc.boolean(),
    overwrite: fc.boolean(),
    mode: fc.constantFrom(0o640, 0o777),
    dirMode: fc.constantFrom(0o750, 0o2775),
    encoding: fc.constantFrom(false, 'utf16le', 'win1252'),
    sourcemaps: fc.constantFrom(true, '.', 'maps'),
  });

  const property = fc.asyncProperty(files, reading, writing, async (files, reading, writing) => {
    // vinyl-fs cannot write a stream that has a source map, and spoils one that it skips.
    if (reading.sourcemaps || writing.overwrite === false) reading = { ...reading, buffer: true };
    const [actual, expected] = [await copy(ours), await copy(original)];
    expect(actual).toEqual(expected);

    async function copy(vfs) {
      const cwd = project({
        'out/a.js': 'old',
        ...Object.fromEntries(Object.entries(files).map(([name, { text }]) => [`in/${name}`, text])),
      });
      for (const [name, { mode }] of Object.entries(files)) {
        chmodSync(join(cwd, 'in', name), mode);
        utimesSync(join(cwd, 'in', name), 1e9, 1e9 + name.length);
      }
      const emitted = await collect(
        vfs.src('in/**/*.*', { cwd, ...reading }),
        vfs.dest('out', { cwd, ...writing }),
      );
      const written = tree(join(cwd, 'out'));
      const isOld = ({ mtime }) => (mtime < 1.1e12 ? +mtime : 'recent');
      return {
        written,
        stats: Object.keys(written).map((name) => [
          modeOf(cwd, 'out', name),
          isOld(statSync(join(cwd, 'out', name))),
        ]),
        emitted: await Promise.all(
          emitted.map(async (file) => [
            file.relative,
            file.history.length,
            file.stat.size,
            file.stat.mode ?? 0,
            String(await bytesOf(file)),
            file.sourceMap,
          ]),
        ),
      };
    }
  });
  await fc.assert(property, { seed, numRuns: 120 });
});
