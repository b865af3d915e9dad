import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import fc from 'fast-check';
import concat from 'gulp-concat';
import gulpIf from 'gulp-if';
import plumber from 'gulp-plumber';
import lazypipe from 'lazypipe';
import mapStream from 'map-stream';
import streamx from 'streamx';
import through from 'through';
import through2 from 'through2';
import Vinyl from 'vinyl';
import { describe, expect, test } from 'vitest';
import { cache } from './index.js';
import { cached, despiteErrors, filesIn, listing, plugin, shout } from './testing/files.js';

const fresh = (file, name, contents) =>
  new Vinyl({ cwd: file.cwd, base: file.base, path: join(file.base, name), contents: Buffer.from(contents) });

/** What a plugin may do with a file. Each gives a list of outputs. */
const behaviours = {
  edits: (file) => [shout(file)],
  renames: (file) => [Object.assign(shout(file), { extname: '.out' })],
  replaces: (file) => [fresh(file, `new/${file.basename}`, `<${file.contents}>`)],
  multiplies: (file) => [
    file,
    Object.assign(shout(file.clone()), { extname: '.big' }),
    fresh(file, `${file.stem}.x`, 'x'),
  ],
  drops: (file) => (String(file.contents).includes('b') ? [] : [shout(file)]),
};

const pushAll = (stream, files) => files.forEach((file) => stream.push(file));

/** The ways in which plugins are written. */
const styles = {
  Transform: (change) => plugin(change),
  'Transform with a flush': (change) => plugin(change, { flush: (done) => done() }),
  'asynchronous through2': (change) =>
    through2.obj(function (file, _, done) {
      setImmediate(() => done(void pushAll(this, change(file))));
    }),
  streamx: (change) =>
    new streamx.Transform({
      transform(file, done) {
        done(void pushAll(this, change(file)));
      },
    }),
  through: (change) =>
    through(function (file) {
      pushAll(this, change(file));
    }),
  lazypipe: (change) =>
    lazypipe()
      .pipe(plugin, change)
      .pipe(() => new PassThrough({ objectMode: true }))(),
  'map-stream': (change) => mapStream((file, done) => setTimeout(() => done(null, ...change(file)), 3)),
};

const pairs = Object.keys(styles)
  .flatMap((style) => Object.keys(behaviours).map((behaviour) => [style, behaviour]))
  .filter(([style, behaviour]) => style !== 'map-stream' || behaviour !== 'multiplies');

test.for(pairs)(
  'a %s plugin that %s sees only what changed, and the output is the same',
  async ([style, behaviour]) => {
    const root = project();
    const name = randomUUID();
    const build = async (texts) => {
      const seen = [];
      const counting = (file) => (seen.push(file.basename), behaviours[behaviour](file));
      const output = await collect(filesIn(root, texts), cache(name, styles[style](counting)));
      expect(listing(output)).toEqual(listing(filesIn(root, texts).flatMap(behaviours[behaviour])));
      return seen;
    };
    expect(await build({ '1.js': 'a', '2.js': 'c', '3.js': 'd', '4.js': 'b' })).toHaveLength(4);
    expect(await build({ '1.js': 'a', '2.js': 'c', '3.js': 'd', '4.js': 'b' })).toEqual([]);
    expect(await build({ '1.js': 'a', '2.js': 'edit', '3.js': 'd', '4.js': 'b' })).toEqual(['2.js']);
  },
);

describe('plugins that work on the whole set', () => {
  const gather = (finish, pass = false) => {
    const all = [];
    const keep = (file) => (all.push(file), pass ? file : undefined);
    return plugin(keep, {
      flush(done) {
        done(void pushAll(this, finish(all)));
      },
    });
  };
  const manifest = (all) =>
    all.slice(0, 1).map((file) => fresh(file, 'list', all.map(({ stem }) => stem).join()));
  const wholeSet = {
    'gulp-concat': () => concat('all.js'),
    'gulp-concat inside lazypipe': () => lazypipe().pipe(plugin, shout).pipe(concat, 'all.js')(),
    'a sort': () => gather((all) => all.sort((a, b) => a.contents.compare(b.contents))),
    'a manifest': () => gather(manifest, true),
    'an old-style join': () => {
      const all = [];
      return through(
        (file) => all.push(file),
        function () {
          pushAll(this, [...manifest(all), null]);
        },
      );
    },
    'one that stays a file behind': () => {
      const all = [];
      return plugin((file) => all.splice(0, 1, file), { flush: (done) => done(null, all[0]) });
    },
    'one that calls back before it has finished': () => {
      let work = Promise.resolve();
      const start = function (file) {
        work = work
          .then(() => new Promise(setImmediate))
          .then(() => this.push(fresh(file, file.basename, `${file.contents}!`)));
      };
      return plugin(start, { flush: (done) => void work.then(() => done()) });
    },
  };

  test.for(Object.keys(wholeSet))('%s gives what it gives with no cache', async (kind) => {
    const root = project();
    const name = randomUUID();
    const sets = fc.dictionary(fc.constantFrom('1.js', '2.js', '3.js', '4.js'), fc.constantFrom('a', 'b'), {
      minKeys: 2,
    });
    for (const texts of fc.sample(sets, { seed: 4, numRuns: 25 })) {
      const clean = await collect(filesIn(root, texts), wholeSet[kind]());
      expect(listing(await collect(filesIn(root, texts), cache(name, wholeSet[kind])))).toEqual(
        listing(clean),
      );
    }
  });

  test('one that first adds a summary after files were cached fails once, and is right from then on', async () => {
    const root = project();
    const name = randomUUID();
    const build = (texts) =>
      collect(
        filesIn(root, texts),
        cache(
          name,
          gather((all) => (all.some(({ stem }) => stem === 'z') ? manifest(all) : []), true),
        ),
      );
    await build({ 'a.js': '1' });
    await expect(build({ 'a.js': '1', 'z.js': '2' })).rejects.toMatchObject({ code: 'WHOLE_SET' });
    expect(listing(await build({ 'a.js': '1', 'z.js': '2' }))).toEqual(['a.js: 1', 'z.js: 2', 'list: a,z']);
  });

  test('one that ends early is not cached', async () => {
    const root = project();
    const name = randomUUID();
    const firstTwo = () => {
      let count = 0;
      return plugin((file) => (++count < 2 ? file : count === 2 ? [file, null] : []));
    };
    for (const texts of [
      { a: '1', b: '2', c: '3' },
      { a: '1', b: '2', c: '3' },
    ]) {
      expect(listing(await collect(filesIn(root, texts), cache(name, firstTwo)))).toEqual(['a: 1', 'b: 2']);
    }
  });
});

test('a slow old-style plugin keeps its place among the hits', async () => {
  const root = project();
  const name = randomUUID();
  const slow = () =>
    mapStream((file, done) =>
      setTimeout(done, String(file.contents) === 'slow' ? 1300 : 0, null, shout(file)),
    );
  await collect(filesIn(root, { a: 'a', b: 'b', c: 'c' }), cache(name, slow));
  const output = await collect(filesIn(root, { a: 'a', b: 'slow', c: 'c' }), cache(name, slow));
  expect(listing(output)).toEqual(['a: A', 'b: SLOW', 'c: C']);
});

describe('failures', () => {
  const texts = { 'a.js': 'a', 'bad.js': 'bad', 'c.js': 'c' };
  function failOnBad(file) {
    if (file.stem !== 'bad') return shout(file);
    this.emit('error', new Error('broken'));
  }
  const callBackWithError = (file, _, done) =>
    file.stem === 'bad' ? done(new Error('broken')) : done(null, shout(file));

  test.for([
    ['emits an error', () => plugin(failOnBad), ['a.js: A', 'c.js: C']],
    [
      'emits an error and has a flush',
      () => plugin(failOnBad, { flush: (done) => done() }),
      ['a.js: A', 'c.js: C'],
    ],
    ['calls back with an error and lives', () => through2.obj(callBackWithError), ['a.js: A', 'c.js: C']],
    [
      'calls back with an error and is destroyed',
      () => plugin(shout, { transform: callBackWithError }),
      ['a.js: A'],
    ],
    [
      'is old-style',
      () =>
        through(function (file) {
          pushAll(this, [failOnBad.call(this, file) ?? []].flat());
        }),
      ['a.js: A', 'c.js: C'],
    ],
    ['throws', () => plugin((file) => failOnBad.call(new PassThrough(), file)), ['a.js: A']],
  ])('a plugin that %s fails again on the next run', async ([, make, expected]) => {
    const root = project();
    const name = randomUUID();
    for (let run = 0; run < 2; run++) {
      const { files, errors } = await despiteErrors(filesIn(root, texts), cache(name, make));
      expect(errors.map(({ message }) => message)).toEqual(['broken']);
      expect(listing(files)).toEqual(expected);
    }
    expect(cache.stats(name).hits).toBe(expected.length);
  });

  test('a file that is passed on in spite of its error is not cached', async () => {
    const subject = cached({}, function (file) {
      this.emit('error', new Error('broken'));
      return file;
    });
    await expect(subject.build({ a: '1' })).rejects.toThrow('broken');
    await expect(subject.build({ a: '1' })).rejects.toThrow('broken');
  });

  test('a plugin that fails only at the end, as a linter does, fails every time', async () => {
    const root = project();
    const name = randomUUID();
    const lint = () => {
      let bad = false;
      return plugin((file) => ((bad ||= file.stem === 'bad'), file), {
        flush: (done) => done(bad ? new Error('lint') : null),
      });
    };
    for (let run = 0; run < 2; run++) {
      expect((await despiteErrors(filesIn(root, texts), cache(name, lint))).errors).toMatchObject([
        { message: 'lint' },
      ]);
    }
  });

  test('a second error does not end a process that listened for one only', async () => {
    const errors = [];
    const stream = cache(randomUUID(), plugin(failOnBad)).once('error', (error) =>
      errors.push(error.message),
    );
    for (const file of filesIn(project(), { 'bad.js': '1', 'bad.css': '2' })) stream.write(file);
    await new Promise((resolve) => stream.end().resume().on('close', resolve));
    expect([errors, stream.readableEnded]).toEqual([['broken'], true]);
  });

  test('gulp-plumber keeps the build going', async () => {
    const errors = [];
    const stages = [
      plumber((error) => errors.push(error.message)),
      cache(randomUUID(), plugin(failOnBad)),
      concat('all.js'),
    ];
    const last = stages.reduce((from, to) => from.pipe(to), Readable.from(filesIn(project(), texts)));
    const output = await once(last, 'data');
    expect(listing(output)).toEqual(['all.js: A\nC']);
    expect(errors).toEqual(['broken']);
  });

  test("a handler on the plugin's own stream deals with its errors", async () => {
    const errors = [];
    const handled = plugin(failOnBad).on('error', (error) => errors.push(error.message));
    expect(listing(await collect(filesIn(project(), texts), cache(randomUUID(), handled)))).toEqual([
      'a.js: A',
      'c.js: C',
    ]);
    expect(errors).toEqual(['broken']);
  });

  test('a plugin that closes without a word is an error, not a hang', async () => {
    const quitter = plugin(shout, {
      transform() {
        this.destroy();
      },
    });
    await expect(collect(filesIn(project(), texts), cache(randomUUID(), quitter))).rejects.toMatchObject({
      code: 'PLUGIN_CLOSED',
    });
  });

  test('a stream that was used before is refused', async () => {
    const stream = plugin(shout);
    await collect([], cache(randomUUID(), stream));
    expect(() => cache(randomUUID(), stream)).toThrow('has already ended');
  });
});

test('works inside lazypipe and gulp-if', async () => {
  const root = project();
  const name = randomUUID();
  const stage = lazypipe().pipe(cache, name, () => plugin(shout));
  for (let run = 0; run < 2; run++) {
    const output = await collect(filesIn(root, { 'a.js': 'a', 'b.css': 'b' }), gulpIf('*.js', stage()));
    expect(listing(output).sort()).toEqual(['a.js: A', 'b.css: b']);
  }
  expect(cache.stats(name)).toEqual({ hits: 1, misses: 1 });
});

test('a function is not called when every file is a hit', async () => {
  const root = project();
  const name = randomUUID();
  let made = 0;
  for (let run = 0; run < 2; run++)
    await collect(
      filesIn(root, { a: '1' }),
      cache(name, () => (made++, plugin(shout))),
    );
  expect(made).toBe(1);
});

test('stream contents and null files go through the plugin every time', async () => {
  const subject = cached({}, (file) => file);
  for (let run = 0; run < 2; run++) {
    const [streamed, empty] = filesIn(subject.root, { a: '', b: '' });
    const output = await subject.build([
      Object.assign(streamed, { contents: Readable.from(['text']) }),
      Object.assign(empty, { contents: null }),
    ]);
    expect(subject.seen).toEqual(['a', 'b']);
    expect([await text(output[0].contents), output[1].contents]).toEqual(['text', null]);
  }
});

test('a slow reader holds the source back, on misses and on hits', async () => {
  const root = project();
  const name = randomUUID();
  for (let run = 0; run < 2; run++) {
    let made = 0;
    let read = 0;
    let lead = 0;
    const source = function* () {
      while (made < 1000) yield filesIn(root, { [made++]: 'a' })[0];
    };
    const write = (file, _, done) => {
      lead = Math.max(lead, made - ++read);
      setImmediate(done);
    };
    await pipeline(
      Readable.from(source()),
      cache(name, plugin(shout)),
      new Writable({ objectMode: true, write }),
    );
    expect(read).toBe(1000);
    expect(lead).toBeLessThan(200);
  }
});
