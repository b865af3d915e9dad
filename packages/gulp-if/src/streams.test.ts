import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { Readable, Writable } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import gulpIf from '@galvatron/gulp-if';
import ignore from 'gulp-ignore';
import rename from 'gulp-rename';
import lazypipe from 'lazypipe';
import vfs from 'vinyl-fs';
import { describe, expect, test, vi } from 'vitest';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import { files, libraries, names, plugin, slow } from './testing/files.js';

const numbers = (count) => Array.from({ length: count }, (_, number) => number);
const isOdd = (number) => number % 2;

describe.each(Object.keys(libraries))('fed by %s', (from) => {
  test.each(Object.keys(libraries))('and read by %s, it passes every value on as it is', async (to) => {
    const values = numbers(200).map((number) => ({ number }));
    const seen = [];
    const write = (value, ...rest) => setImmediate(rest.at(-1), void seen.push(value));
    const stages = [
      libraries[from].Readable.from(values),
      gulpIf(({ number }) => isOdd(number), slow()),
      new libraries[to].Writable({ objectMode: true, write }),
    ];
    await new Promise((resolve, reject) =>
      libraries[to].pipeline(...stages, (error) => (error ? reject(error) : resolve())),
    );
    expect(seen).toHaveLength(200);
    expect(seen.every((value, index) => value === values[index])).toBe(true);
  });
});

describe('a branch', () => {
  test('is required, and must be a stream', () => {
    expect(() => gulpIf()).toThrow('gulp-if: child action is required');
    expect(() => gulpIf(false, undefined, slow())).toThrow('gulp-if: child action is required');
    expect(() => gulpIf('*.js', 'uglify')).toThrow('must be a stream or a function that returns one');
  });

  test('takes the files that fail the condition when it comes second', async () => {
    const stream = gulpIf('*.js', rename({ prefix: 'yes-' }), rename({ prefix: 'no-' }));
    expect(names(await collect(files('a.js b.css'), stream))).toBe('yes-a.js no-b.css');
  });

  test('is ended even if no file went through it', async () => {
    const extra = plugin(undefined, (done) => done(null, 'extra'));
    expect(await collect([2], gulpIf(isOdd, extra))).toEqual([2, 'extra']);
  });

  test('given as a function is built once, when the first file needs it', async () => {
    const [used, unused] = [vi.fn(() => rename({ suffix: '!' })), vi.fn()];
    const stream = gulpIf('*.js', used, unused);
    expect(used).not.toHaveBeenCalled();
    expect(names(await collect(files('a.js b.js'), stream))).toBe('a!.js b!.js');
    expect([used.mock.calls.length, unused.mock.calls.length]).toEqual([1, 0]);
  });

  test('given as a function works with a boolean too', async () => {
    const shout = () => rename({ suffix: '!' });
    expect(names(await collect(files('a'), gulpIf(true, shout)))).toBe('a!');
    expect(names(await collect(files('a'), gulpIf(false, slow, shout)))).toBe('a!');
  });

  test('may be a lazypipe, called or not, and gulp-if may stand inside one', async () => {
    const inner = lazypipe().pipe(slow).pipe(rename, { suffix: '.min' });
    const outer = lazypipe()
      .pipe(() => gulpIf('*.js', inner()))
      .pipe(() => gulpIf('*.css', inner))
      .pipe(ignore.exclude, '*.txt');
    expect(names(await collect(files('a.js b.txt c.css d.svg'), outer()))).toBe('a.min.js c.min.css d.svg');
  });

  test.each([
    ['dest', (folder) => vfs.dest(folder)],
    ['a lazypipe that ends in dest', (folder) => lazypipe().pipe(slow).pipe(vfs.dest, folder)()],
  ])('that is %s has written every file by `finish`', async (_, make) => {
    const folder = project();
    const list = numbers(100).map((number) => `${number}.${isOdd(number) ? 'js' : 'css'}`);
    await once(Readable.from(files(list.join(' '))).pipe(gulpIf('*.js', make(folder))), 'finish');
    expect(readdirSync(folder).sort()).toEqual(list.filter((name) => name.endsWith('.js')).sort());
  });

  test('may be only writable', async () => {
    const taken = [];
    const sink = new Writable({
      objectMode: true,
      write: (n, _, done) => setImmediate(done, void taken.push(n)),
    });
    expect(await collect(numbers(4), gulpIf(isOdd, sink))).toEqual([0, 2]);
    expect(taken).toEqual([1, 3]);
  });

  test('may be a `src`, which adds its files to those it is given', async () => {
    const cwd = project({ 'extra.js': '' });
    const output = await collect(files('a.js b.css c.js'), gulpIf('*.js', vfs.src('*.js', { cwd })));
    expect(names(output)).toBe('a.js b.css c.js extra.js');
  });

  test('is destroyed with the stream', () => {
    const branch = slow();
    gulpIf(isOdd, branch).destroy();
    expect(branch.destroyed).toBe(true);
  });
});

test('`finish` comes with no reader, after the branch has seen every file, and a late reader gets them all', async () => {
  let seen = 0;
  const stream = gulpIf(
    isOdd,
    plugin((number, done) => setImmediate(() => done(void seen++, number))),
  );
  await once(Readable.from(numbers(1000)).pipe(stream), 'finish');
  expect(seen).toBe(500);
  expect(await stream.toArray()).toEqual(numbers(1000));
});

describe('the source is held back', () => {
  const stuck = () => plugin(() => {});
  test.each([
    ['a reader that has stopped', slow, stuck],
    ['a transform that has stopped', stuck, slow],
    ['a lazypipe that has stopped', () => lazypipe().pipe(slow).pipe(stuck)(), slow],
  ])('by %s', async (_, branch, reader) => {
    let taken = 0;
    const source = new Readable({
      objectMode: true,
      read: () => source.push(taken < 10_000 ? ++taken : null),
    });
    const stream = source.pipe(gulpIf(isOdd, branch()));
    stream.pipe(reader()).resume();
    for (let turns = 0; turns < 1000; turns++) await turn();
    stream.destroy();
    expect(taken).toBeGreaterThan(16);
    expect(taken).toBeLessThan(200);
  });
});

test('files do not pile up behind a transform that keeps its own', async () => {
  let [taken, given, widestGap] = [0, 0, 0];
  const source = new Readable({ objectMode: true, read: () => source.push(taken < 10_000 ? ++taken : null) });
  const stream = source.pipe(
    gulpIf(
      (number) => number === 1,
      plugin((_, done) => done()),
    ),
  );
  await once(
    stream.on('data', () => (widestGap = Math.max(widestGap, taken - ++given))),
    'end',
  );
  expect(given).toBe(9999);
  expect(widestGap).toBeLessThan(1200);
});
