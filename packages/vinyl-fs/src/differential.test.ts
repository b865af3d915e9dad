import { execFileSync } from 'node:child_process';
import { chmodSync, statSync, utimesSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { project } from '#testing/project';
import { runs } from '#testing/runs';
import { collect } from '#testing/streams';
import fc from 'fast-check';
import original from 'vinyl-fs';
import version3 from 'vinyl-fs3';
import { expect, test } from 'vitest';
import ours from './index.js';
import { bytesOf, modeOf, named, tree } from './testing/files.js';

const seed = 20_240_607;
const TREES = runs({ quick: 12, full: 40 });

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

/** The globs that a glob's lists of names stand for, in the written order. */
function listedIn(glob) {
  const [list, names] = /(?<!\*\.)\{(.*?)\}/.exec(glob) ?? [];
  return list ? names.split(',').flatMap((name) => listedIn(glob.replace(list, `@(${name})`))) : [glob];
}

/** What vinyl-fs 4 finds, but with listed names in the written order. */
async function corrected(glob, options) {
  const found = await listing(original, glob, options);
  const listed = await Promise.all(listedIn(glob).map((each) => listing(original, each, options)));
  const rank = (file) => listed.findIndex((files) => files.some(({ path }) => path === file.path));
  return found.sort((a, b) => rank(a) - rank(b));
}

test('one glob gives the same files, bases and order as vinyl-fs 4', async () => {
  const options = fc.record({ dot: fc.boolean(), nocase: fc.boolean(), cwdbase: fc.boolean() });
  let found = 0;
  const property = fc.asyncProperty(
    paths,
    fc.array(fc.tuple(glob, options), { minLength: 10 }),
    async (names, cases) => {
      const cwd = project(named(...names));
      for (const [pattern, options] of cases) {
        const expected = await corrected(pattern, { cwd, ...options });
        expect(await listing(ours, pattern, { cwd, ...options }), pattern).toEqual(expected);
        found += expected.length;
      }
    },
  );
  await fc.assert(property, { seed, numRuns: TREES, endOnFailure: true });
  expect(found).toBeGreaterThan(TREES * 12.5);
});

test('one glob gives the same files and bases as vinyl-fs 3', async () => {
  // vinyl-fs 3 has no groups with a slash or without a mark, and its order depends on the timing of the disk.
  const shared = glob.filter((text) => !/@\(a\/b|\.\(js/.test(text));
  const sorted = (files) => files.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  let found = 0;
  const property = fc.asyncProperty(
    paths,
    fc.array(fc.tuple(shared, fc.record({ dot: fc.boolean(), cwdbase: fc.boolean() })), { minLength: 10 }),
    async (names, cases) => {
      const cwd = project(named(...names));
      for (const [pattern, options] of cases) {
        // It also gives the folder that a final `**` starts from.
        const start = join(cwd, pattern.replace(/[^/]*[*[{(].*/, ''), '.').replace(/\/$/, '');
        const all = await listing(version3, pattern, { cwd, ...options });
        const expected = all.filter(({ path }) => path !== start);
        // In vinyl-fs 4, which the test above follows, a negated group or class matches a leading dot too.
        const isNew = ({ path }) =>
          !options.dot && /!\(|\[\^/.test(pattern) && basename(path).startsWith('.');
        const actual = (await listing(ours, pattern, { cwd, ...options })).filter((file) => !isNew(file));
        expect(sorted(actual), pattern).toEqual(sorted(expected));
        found += expected.length;
      }
    },
  );
  await fc.assert(property, { seed, numRuns: TREES, endOnFailure: true });
  expect(found).toBeGreaterThan(TREES * 12.5);
});

test.for([
  [['css/*.{less,css}']],
  [['css/site.css', 'css/*.css', '!css/reset.css']],
  [['css/*', '!**/*.css', 'css/b*']],
])('%j gives the order of vinyl-fs 3', async ([globs]) => {
  const cwd = project(named('css/button.css', 'css/reset.css', 'css/site.css', 'css/a.less'));
  const order = async (vfs) => (await listing(vfs, globs, { cwd })).map(({ path }) => basename(path));
  expect(await order(ours)).toEqual(await order(version3));
});

test('names in braces come in the written order, as vinyl-fs 3 gives them when the disk answers in turn', async () => {
  const cwd = project(named('css/button.css', 'css/reset.css', 'css/site.css'));
  const glob = 'css/{reset,site,button}.css';
  const written = ['reset.css', 'site.css', 'button.css'];
  expect((await listing(ours, glob, { cwd })).map(({ path }) => basename(path))).toEqual(written);

  // It asks about all the names at once, so with more than one thread its order is a race.
  const script = `require(process.argv[1]).src('${glob}').on('data', (file) => console.log(file.basename))`;
  const args = ['-e', script, createRequire(import.meta.url).resolve('vinyl-fs3')];
  const env = { ...process.env, UV_THREADPOOL_SIZE: '1', UV_USE_IO_URING: '0' };
  const printed = execFileSync(process.execPath, args, { cwd, env, encoding: 'utf8' });
  expect(printed.trim().split('\n')).toEqual(written);
});

test('a list gives what vinyl-fs 4 finds for each glob, less the later negations, each file once', async () => {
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
          for (const file of await corrected(pattern, { cwd })) {
            const isExcluded = excluded.flat().some(({ path }) => path === file.path);
            if (!isExcluded && !expected.has(file.path)) expected.set(file.path, file);
          }
        }
        expect(await listing(ours, globs, { cwd }), globs.join(' ')).toEqual([...expected.values()]);
      }
    },
  );
  await fc.assert(property, { seed, numRuns: runs({ quick: 10, full: 30 }), endOnFailure: true });
});

test.for([
  [4, original],
  [3, version3],
])(
  'copying text with random options leaves the same tree, modes, times and files as vinyl-fs %i',
  async ([major, oracle]) => {
    const text = fc.tuple(
      fc.constantFrom('', '\uFEFF'),
      fc.string({ unit: 'grapheme' }),
      fc.constantFrom('', '\n', '\r\n'),
    );
    const file = fc.record({
      text: text.map((parts) => parts.join('')),
      mode: fc.constantFrom(0o644, 0o755, 0o600, 0o4755, 0o2664),
    });
    const files = fc.dictionary(fc.constantFrom('a.js', 'b.css', 'd/c.js', 'd/e/f.css'), file, {
      minKeys: 1,
    });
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
      // vinyl-fs 3 keeps a byte-order mark unless the first seven bytes end on a whole character.
      if (major === 3) {
        const padded = (file) => ({ ...file, text: file.text.replace('\uFEFF', '\uFEFFtext') });
        files = Object.fromEntries(Object.entries(files).map(([name, file]) => [name, padded(file)]));
      }
      // vinyl-fs cannot write a stream that has a source map, and spoils one that it skips.
      if (reading.sourcemaps || writing.overwrite === false) reading = { ...reading, buffer: true };
      if (major === 3) {
        // It has no `encoding`, and puts a map's line break before the comment. The last test compares maps.
        reading = { ...reading, encoding: undefined };
        writing = { ...writing, encoding: undefined, sourcemaps: undefined };
      }
      const [actual, expected] = [await copy(ours), await copy(oracle)];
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
    await fc.assert(property, { seed, numRuns: runs({ quick: 30, full: 120 }) });
  },
);

test.for([true, '.', 'maps'])(
  'sourcemaps: %j writes what vinyl-fs 3 writes, but for line breaks',
  async (sourcemaps) => {
    async function copy(vfs) {
      const cwd = project({ 'in/a.js': 'one();\n', 'in/d/b.css': 'b {}\n' });
      await collect(vfs.src('in/**/*.*', { cwd, sourcemaps: true }), vfs.dest('out', { cwd, sourcemaps }));
      return Object.entries(tree(join(cwd, 'out'))).map(([name, text]) => [
        name,
        text?.split('\n').filter(Boolean),
      ]);
    }
    expect(await copy(ours)).toEqual(await copy(version3));
  },
);

test('a group or a class that starts a name matches the dot files that it matches in the original', async () => {
  const names = [
    '.htaccess',
    '.a.js',
    'a.js',
    'b.map',
    '.b.map',
    '.git/h.js',
    '.git/.k.js',
    'd/.c.js',
    'd/c.js',
  ];
  const cwd = project(named(...names.map((name) => `s/${name}`)));
  const select = async (library, glob) =>
    (await collect(library.src(`s/${glob}`, { cwd, read: false })))
      .flatMap((file) => (file.stat.isFile() ? file.path : []))
      .sort();

  expect(await select(ours, '!(*.map)')).toContain(join(cwd, 's/.htaccess'));
  for (const glob of [
    ...['!(*.map)', '!(a).js', '!(_)*.js', '**/!(*.map)', '!(d)/*', '!(d)/**/*.js', '*/!(a)', '{!(*.map),x}'],
    ...['@(*.js)', '?(x)*', '+(*.js)', '(*.js|x)', '(?:*.js)', '[^a]*', '[.a]*', '[[:punct:]]*', '(?!a)*'],
    ...[
      '@(d/*|*.js)',
      '@(*/*.js)',
      '(?!d/)*/*',
      '(?!d/)**/*.js',
      '*!(x)',
      '?!(x)',
      '*.!(map)',
      '!(*.map|.*)',
    ],
  ])
    expect(await select(ours, glob), glob).toEqual(await select(original, glob));
});
