import { once } from 'node:events';
import { Duplex, PassThrough } from 'node:stream';
import gulpIf from '@galvatron/gulp-if';
import fc from 'fast-check';
import concat from 'gulp-concat';
import original from 'gulp-if';
import ignore from 'gulp-ignore';
import rename from 'gulp-rename';
import lazypipe from 'lazypipe';
import through from 'through';
import { describe, expect, test } from 'vitest';
import { collect } from '#testing/streams';
import { file, files, isScript, names, plugin, plugins, slow } from './testing/files.js';

const mixed = '1.js 2.css 3.js 4.css';
const run = async (list, ...branches) => names(await collect(files(list), gulpIf(isScript, ...branches)));
const many = (count) => Array.from({ length: count }, (_, i) => `${i}.${i % 2 ? 'css' : 'js'}`).join(' ');
const chain = (...stages) => stages.reduce((chain, stage) => chain.pipe(stage), lazypipe())();
const later = (turns, action) => (turns === 0 ? action() : setImmediate(later, turns - 1, action));

const withMap = () =>
  plugin(function (script, done) {
    setImmediate(() => {
      this.push(file(`${script.basename}.map`));
      done(null, script);
    });
  });

function oldStyle() {
  return through(function (file) {
    this.pause();
    setImmediate(() => {
      this.queue(file);
      this.resume();
    });
  });
}

/** Calls back at once and gives the file later, as through2-concurrent does. */
function parallel() {
  const jobs = [];
  return plugin(
    function (file, done) {
      jobs.push(new Promise((finish) => later(3, () => finish(this.push(file)))));
      done();
    },
    (done) => void Promise.all(jobs).then(() => done()),
  );
}

describe('files leave in the order they came', () => {
  test.each(Object.keys(plugins))('through an asynchronous %s transform', async (library) => {
    expect(await run(many(300), slow(plugins[library]))).toBe(many(300));
  });

  test.each([
    ['a lazypipe', () => chain(slow, slow)],
    [
      'a composed stream',
      () =>
        Duplex.from(async function* (source) {
          yield* source;
        }),
    ],
    ['an old-style stream', () => chain(slow, () => through())],
    ['a transform that works in parallel', parallel],
    ['another gulp-if', () => gulpIf('1*', slow())],
  ])('through %s', async (_, make) => {
    expect(await run(many(300), make())).toBe(many(300));
  });

  test('through a stream that pauses itself', async () => {
    expect(await run('1.js 2.css 3.js 4.css', oldStyle())).toBe(mixed);
  });

  test('through two branches, or one stream given as both', async () => {
    expect(await run(many(300), chain(slow, slow), slow())).toBe(many(300));
    const both = slow();
    expect(await run(mixed, both, both)).toBe(mixed);
  });

  test('so that concatenation stays right', async () => {
    const [all] = await collect(files(mixed), gulpIf('*.js', slow()), concat('all', { newLine: ' ' }));
    expect(String(all.contents)).toBe(mixed);
  });

  describe.each([
    ['a transform', (make) => make()],
    ['a lazypipe', (make) => chain(slow, make)],
  ])('when %s', (_, branch) => {
    test('renames them', async () => {
      expect(
        await run(
          mixed,
          branch(() => rename({ extname: '.mjs' })),
        ),
      ).toBe('1.mjs 2.css 3.mjs 4.css');
    });

    test('replaces them', async () => {
      const replace = () => plugin(({ stem }, done) => setImmediate(done, null, file(`${stem}.new`)));
      expect(await run(mixed, branch(replace))).toBe('1.new 2.css 3.new 4.css');
    });

    test('adds a companion to each', async () => {
      expect(await run(mixed, branch(withMap))).toBe('1.js.map 1.js 2.css 3.js.map 3.js 4.css');
    });

    test('drops some, or all', async () => {
      expect(
        await run(
          mixed,
          branch(() => ignore.exclude('1.js')),
        ),
      ).toBe('2.css 3.js 4.css');
      expect(
        await run(
          many(600),
          branch(() => ignore.exclude(true)),
        ),
      ).toBe(many(600).replace(/\d+\.js /g, ''));
    });

    test('joins them into one', async () => {
      const output = await collect(
        files(many(600)),
        gulpIf(
          '*.js',
          branch(() => concat('all.js')),
        ),
      );
      const all = output.find(isScript);
      expect(String(all.contents).split('\n')).toEqual(many(600).match(/\d+\.js/g));
      expect(names(output.filter((file) => file !== all))).toBe(many(600).replace(/\d+\.js /g, ''));
    });

    test('drops one from an input that stays open', async () => {
      const stream = gulpIf(
        '*.js',
        branch(() => ignore.exclude(true)),
      );
      for (const each of files('1.js 2.js 3.css')) stream.write(each);
      expect(names(await once(stream, 'data'))).toBe('3.css');
      stream.destroy();
    });
  });
});

test('what a transform gives at its end comes last, in its own order', async () => {
  const held = [];
  const reverse = plugin(
    (file, done) => done(void held.unshift(file)),
    function (done) {
      for (const file of held) this.push(file);
      done();
    },
  );
  expect(await run(mixed, reverse)).toBe('2.css 4.css 3.js 1.js');
  expect(await run(mixed, concat('all.js'))).toBe('2.css 4.css all.js');
});

test('a long run of synchronous files does not deepen the stack', async () => {
  const stream = gulpIf((number) => number % 2, new PassThrough({ objectMode: true }));
  for (let number = 0; number < 50_000; number++) stream.write(number);
  expect(await stream.end().toArray()).toEqual(Array.from({ length: 50_000 }, (_, number) => number));
});

test("any mix of plugins gives the original's files, in input order", async () => {
  const input = fc.record({ left: fc.boolean(), turns: fc.nat(2), results: fc.nat(3), reuses: fc.boolean() });
  const library = fc.constantFrom(...Object.keys(plugins));
  const expand = (library) =>
    plugins[library](function (item, done) {
      later(item.turns, () => {
        for (let part = 0; part < item.results; part++) this.push(item.reuses ? item : { id: item.id });
        done();
      });
    });

  await fc.assert(
    fc.asyncProperty(
      fc.array(input, { maxLength: 150, size: 'max' }),
      library,
      fc.option(library),
      fc.boolean(),
      async (inputs, left, right, readsSlowly) => {
        const items = inputs.map((item, id) => ({ ...item, id }));
        const ids = async (make, first, second) => {
          const stream = make((item) => item.left, expand(first), second && expand(second));
          return (await collect(items, stream, ...(readsSlowly ? [slow()] : []))).map(({ id }) => id);
        };
        // The original loses files when a branch is a streamx stream.
        const expected = await ids(original, 'through2', right && 'through2');
        expect(await ids(gulpIf, left, right)).toEqual(expected.sort((a, b) => a - b));
      },
    ),
    { seed: 2, numRuns: 150 },
  );
});
