import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import filter from 'gulp-filter';
import typescript from 'gulp-typescript';
import { describe, expect, test } from 'vitest';
import { cache } from '../index.js';
import { filesIn, listing, plugin, shout } from '../testing/files.js';

/** More files than a stream buffers, so that a main output which nobody reads would stall them. */
const SOURCES = Object.fromEntries(
  Array.from({ length: 20 }, (_, index) => [`m${index}.ts`, `export const a: number = ${index};`]),
);
const compile = () => typescript({ isolatedModules: true, target: 'es2020' });

function setUp() {
  const root = project();
  const name = randomUUID();
  const warnings = [];
  const wrap = (stream) => cache(name, stream, { onWarning: (warning) => warnings.push(warning) });
  const feed = (stream) => Readable.from(filesIn(root, SOURCES)).pipe(stream);
  return { root, name, warnings, wrap, feed };
}

describe("gulp-typescript's .js", () => {
  test.for([
    ["the cache's stream", ({ feed, wrap }) => feed(wrap(compile())).js],
    ["the cache's stream around a function", ({ feed, wrap }) => feed(wrap(compile)).js],
    [
      "the plugin's own stream",
      ({ feed, wrap }) => {
        const stream = compile();
        feed(wrap(stream));
        return stream.js;
      },
    ],
  ])('has every file in every build, when it is taken from %s', async ([, scriptsOf]) => {
    const subject = setUp();
    // Entries from a build that read only the main output must not be used either.
    const clean = listing(await collect(subject.feed(subject.wrap(compile()))));
    expect(clean).toHaveLength(20);
    for (let run = 0; run < 2; run++) expect(listing(await collect(scriptsOf(subject)))).toEqual(clean);
    await expect
      .poll(() => subject.warnings)
      .toMatchObject([{ code: 'SECOND_OUTPUT', message: expect.stringContaining('`.js`') }]);
  });

  test('costs nothing while nobody reads it', async () => {
    const { feed, wrap, name, warnings } = setUp();
    for (let run = 0; run < 2; run++) await collect(feed(wrap(compile())));
    expect([cache.stats(name), warnings]).toEqual([{ hits: 20, misses: 20 }, []]);
  });

  test('is an error when it is first read after hits, and the next build is right', async () => {
    const { feed, wrap, name } = setUp();
    await collect(feed(wrap(compile())));
    const late = feed(wrap(compile()));
    late.once('data', () => late.js.resume());
    await expect(collect(late)).rejects.toMatchObject({ code: 'SECOND_OUTPUT' });
    expect(await collect(feed(wrap(compile())).js)).toHaveLength(20);
    expect(cache.stats(name).hits).toBeLessThan(20);
  });
});

test("gulp-filter's restore gets its files back in every build", async () => {
  const { root, wrap } = setUp();
  for (let run = 0; run < 2; run++) {
    const scripts = filter('*.js', { restore: true });
    const source = filesIn(root, { 'a.js': 'a', 'b.css': 'b' });
    const output = await collect(source, wrap(scripts), plugin(shout), scripts.restore);
    expect(listing(output).sort()).toEqual(['a.js: A', 'b.css: b']);
  }
});
