// One table of globs, for every place that takes one. It runs the built packages.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { afterAll, describe, expect, test } from 'vitest';
import { project } from '#testing/project';
import { root } from '#testing/workspace';

/**
 * For each place, the body of an async function that gives the paths that `globs` select. It runs in the project's
 * folder, with `files`, the names of all its files, and `load`, which requires one of our packages by its folder.
 */
const PLACES = {
  src: `
    const found = await load('vinyl-fs').src(globs, { nodir: true }).toArray();
    return found.map((file) => file.path);`,

  trace: `
    try {
      return Object.keys(load('galvatron-trace')(globs).traced);
    } catch (error) {
      if (error.code === 'NO_ENTRY') return [];
      throw error;
    }`,

  'gulp-if': `
    const taken = [];
    const branch = new stream.Transform({
      objectMode: true,
      transform: (file, _, done) => done(null, void taken.push(file.path)),
    });
    const Vinyl = load('vinyl');
    const input = stream.Readable.from(files.map((name) => new Vinyl({ path: path.resolve(name) })));
    await input.pipe(load('gulp-if')(globs, branch)).toArray();
    return taken;`,

  cache: `
    const cache = load('galvatron-cache');
    const page = new (load('vinyl'))({ path: path.resolve('page'), contents: Buffer.alloc(0) });
    const stage = cache('globs', new stream.PassThrough({ objectMode: true }), { dependencies: globs });
    await stream.Readable.from([page]).pipe(stage).toArray();
    return cache.data('globs')[page.path].dependencies;`,

  // The command's transform sees each entry, also one that is not a script.
  command: `
    const config = path.resolve('../config.cjs');
    fs.writeFileSync(config, "exports.transform = (file) => console.log('entry', file.path)");
    const bin = path.join(root, 'packages/galvatron/bin/galvatron.cjs');
    const args = [bin, ...[globs].flat(), '-o', '../dist/', '--config', config];
    const { stdout, stderr } = child_process.spawnSync(process.execPath, args, { encoding: 'utf8' });
    const found = [...stdout.matchAll(/^entry (.*)/gm)].map((match) => match[1]);
    if (found.length === 0 && !stderr.includes('No file matches')) throw new Error(stderr);
    return found;`,

  // Every file is edited, and then a marker. Its change shows that the others have had their time to arrive.
  watch: `
    const changed = new Set();
    const until = async (condition) => { while (!condition()) await timers.setTimeout(20); };
    let runs = 0;
    const watcher = load('galvatron-watch')(globs, () => {
      runs++;
      for (const change of watcher.changes) changed.add(change.path);
    });
    const marker = path.resolve('../marker');
    watcher.setFiles([marker]);
    await until(() => runs > 0);
    for (const name of files) fs.appendFileSync(name, ';');
    await until(() => changed.size >= expectedCount);
    await timers.setTimeout(100);
    fs.appendFileSync(marker, ';');
    await until(() => changed.has(marker));
    await watcher.close();
    return [...changed].filter((each) => each !== marker);`,
};

const LONG_NAME = 'a'.repeat(60);
const FILES = [
  ...['x.js', 'xy.js', 'y.js', '.rc.js', `long/${LONG_NAME}`, `long/${LONG_NAME}b`, `${'a/'.repeat(30)}z.js`],
  ...[
    's/a.js',
    's/a.min.js',
    's/b.cjs',
    's/.env',
    's/.git/h.js',
    's/keep/k.js',
    's/keep/.k.js',
    's/skip/s.js',
  ],
  ...['n/1.js', 'n/02.js', 'n/10.js', 'p/[id].js', 'p/(g)/f (1).js', 'p/é.js'],
];

const TABLE = [
  ['s/a.js', ['s/a.js']],
  ['./s/*.js', ['s/a.js', 's/a.min.js']],
  ['s/?.*js', ['s/a.js', 's/a.min.js', 's/b.cjs']],
  ['s/**/*.js', ['s/a.js', 's/a.min.js', 's/keep/k.js', 's/skip/s.js']],
  ['s/**/.*', ['s/.env', 's/keep/.k.js']],
  ['s/.git/*', ['s/.git/h.js']],
  ['s/*/**', ['s/keep/k.js', 's/skip/s.js']],
  ['s/!(skip)/**', ['s/keep/k.js']],
  ['!(x).js', ['xy.js', 'y.js']],
  [
    ['!(x|y).js', 's/a.js'],
    ['xy.js', 's/a.js'],
  ],
  ['s/!(*.min).js', ['s/a.js']],
  ['+(x|y).js', ['x.js', 'xy.js', 'y.js']],
  ['s/?.(js|cjs)', ['s/a.js', 's/b.cjs']],
  ['@(s/keep|n)/?.js', ['s/keep/k.js', 'n/1.js']],
  ['[!x]*.js', ['y.js']],
  ['(?!x)*.js', ['y.js']],
  ['s/(?!skip)*/(?=k)*', ['s/keep/k.js']],
  ['s/*(?<!.min).js', ['s/a.js']],
  ['@((?!x)*|xy).js', ['xy.js', 'y.js']],
  ['s/(?!skip/)**/*.js', ['s/keep/k.js']],
  ['!(x)*.js', ['y.js']],
  ['s/!(*.min).*', ['s/a.js', 's/b.cjs']],
  ['n/[[:digit:]].js', ['n/1.js']],
  ['{n,s/{keep,none}}/?.js', ['n/1.js', 's/keep/k.js']],
  ['n/{1..10}.js', ['n/1.js', 'n/10.js']],
  ['n/{02..10..8}.js', ['n/02.js', 'n/10.js']],
  ['p/[id].*', ['p/[id].js']],
  ['p/(g)/f (1).*', ['p/(g)/f (1).js']],
  ['p/e\u0301.*', ['p/é.js']],
  [
    ['s/**/*.js', '!s/skip/**', '!**/*.min.js'],
    ['s/a.js', 's/keep/k.js'],
  ],
  [['x.js', 'y.js', '!x.js'], ['y.js']],
  ['none/*.js', []],
  // Braces that are longer than a file's name may be.
  [`s/{${Array.from({ length: 100 }, (_, index) => `name${index}`)},a}.js`, ['s/a.js']],
  // A matcher that backtracks never finishes these.
  [`long/${'*a'.repeat(14)}b`, [`long/${LONG_NAME}b`]],
  [`long/${'+(a|aa)'.repeat(14)}b`, [`long/${LONG_NAME}b`]],
  [`${'**/a/'.repeat(14)}b`, []],
];

/** In gulp's `src`, and so in the command and watch, a group or a class that starts a name also matches a dot there. */
const ALSO_IN_SRC = {
  's/!(skip)/**': ['s/.git/h.js'],
  '!(x).js': ['.rc.js'],
  '!(x|y).js,s/a.js': ['.rc.js'],
  '[!x]*.js': ['.rc.js'],
  '(?!x)*.js': ['.rc.js'],
  '@((?!x)*|xy).js': ['.rc.js'],
  's/(?!skip/)**/*.js': ['s/.git/h.js'],
  '!(x)*.js': ['.rc.js'],
  's/!(*.min).*': ['s/.env'],
};

/** Runs one body for each line of its input. It catches nothing, so an error ends it. */
const SELECTOR = `
  const timers = require('node:timers/promises');
  const root = ${JSON.stringify(root)};
  const load = (folder) => require(path.join(root, 'packages', folder));
  const files = ${JSON.stringify(FILES)};
  const places = { ${Object.entries(PLACES).map(([place, body]) => `async '${place}'(globs, expectedCount) { ${body} }`)} };
  readline.createInterface(process.stdin).on('line', async (line) => {
    const [place, cwd, globs, expectedCount] = JSON.parse(line);
    process.chdir(cwd);
    const paths = await places[place](globs, expectedCount);
    process.chdir(root);
    console.log(JSON.stringify(paths.map((each) => path.relative(cwd, each).replaceAll(path.sep, '/'))));
  });`;

/** Starting Node takes far longer than matching, so a process that has answered is used again. */
const idle = [];

function startSelector() {
  const exited = promisify(execFile)(process.execPath, ['--max-old-space-size=128', '-e', SELECTOR]);
  const { child } = exited;
  return { child, exited, lines: createInterface(child.stdout)[Symbol.asyncIterator]() };
}

// A process ends only if nothing that it ran has left a timer or a watcher behind.
afterAll(() => Promise.all(idle.map(({ child, exited }) => child.stdin.end() && exited)));

/** Runs in a Node with a small heap, which is ended after a time that only a hang would take. */
async function select(context, place, globs, expectedCount = 0) {
  const files = Object.fromEntries(FILES.map((name) => [`app/${name}`, '']));
  const cwd = join(project({ marker: '', ...files }, context), 'app');
  const selector = idle.pop() ?? startSelector();
  const timer = setTimeout(() => selector.child.kill(), 30_000);
  selector.child.stdin.write(`${JSON.stringify([place, cwd, globs, expectedCount])}\n`);
  const { value } = await selector.lines.next();
  clearTimeout(timer);
  if (value === undefined) await selector.exited;
  idle.push(selector);
  return JSON.parse(value);
}

describe.concurrent.for(Object.keys(PLACES))('%s', (place) => {
  test.for(TABLE)('%j selects %j', async ([globs, common], context) => {
    const expected = common.concat((/^(?:src|command|watch)$/.test(place) && ALSO_IN_SRC[globs]) || []);
    expect((await select(context, place, globs, expected.length)).sort()).toEqual(expected.toSorted());
  });

  test.for([
    ['{1..200}{1..200}', 'its braces expand to more than 10000 patterns'],
    ['@('.repeat(600) + ')'.repeat(600), 'it opens more than 500 brackets'],
  ])('refuses a glob that it cannot match: case %#', async ([glob, reason], context) => {
    await context
      .expect(select(context, place, glob))
      .rejects.toMatchObject({ stderr: expect.stringContaining(reason) });
  });
});

test.for(['src', 'trace'])('%s keeps the order of the names that braces list', async (place, context) => {
  expect(await select(context, place, '{y,xy,x}.js')).toEqual(['y.js', 'xy.js', 'x.js']);
});

test.for(Object.keys(PLACES))(
  '%s reads parentheses with no bar as its original does',
  async (place, context) => {
    const expected = place === 'gulp-if' ? [] : ['s/a.js', 's/a.min.js'];
    expect((await select(context, place, 's/*.(js)', expected.length)).sort()).toEqual(expected);
  },
);

const MANY_BRACES = `long/${'{a,b}'.repeat(20)}{*b,{c,d}}`;

test.for(['trace', 'cache', 'watch'])(
  '%s takes lists that give over 10,000 patterns',
  async (place, context) => {
    expect(await select(context, place, MANY_BRACES, 1)).toEqual([`long/${LONG_NAME}b`]);
  },
);

test.for(['src', 'gulp-if', 'command'])(
  '%s refuses lists that give over 10,000 patterns',
  async (place, context) => {
    await expect(select(context, place, MANY_BRACES)).rejects.toMatchObject({
      stderr: expect.stringContaining('its braces expand to more than 10000 patterns'),
    });
  },
);

test('trace takes a negated folder for the files in it', async (context) => {
  expect(await select(context, 'trace', ['s/*/*.js', '!**/skip'])).toEqual(['s/keep/k.js']);
});
