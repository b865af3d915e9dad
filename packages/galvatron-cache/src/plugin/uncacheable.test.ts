import { randomUUID } from 'node:crypto';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import through from 'through';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Reporter } from '@galvatron/core';
import { cache } from '../index.js';
import { despiteErrors, filesIn, listing, plugin, shout } from '../testing/files.js';

const uncacheable = (stream) => Object.assign(stream, { cacheable: false });

describe.for([
  ['a stream', (make) => make()],
  ['a function', (make) => make],
])('`cacheable: false` on %s', ([, form]) => {
  test('sends every file through the plugin, stores nothing and gives no notice', async () => {
    const root = project();
    const name = randomUUID();
    const options = { store: new Map(), onWarning: vi.fn() };
    for (const build of ['1', '2']) {
      const make = () =>
        uncacheable(plugin((file) => [...filesIn(root, { [`${file.stem}.png`]: build }), shout(file)]));
      const source = filesIn(root, { 'a.css': '@import "gone";', 'b.js': 'b' });
      const output = await collect(source, cache(name, form(make), options));
      expect(listing(output)).toEqual([
        `a.png: ${build}`,
        'a.css: @IMPORT "GONE";',
        `b.png: ${build}`,
        'b.js: B',
      ]);
    }
    expect([options.store.size, options.onWarning.mock.calls]).toEqual([0, []]);
    expect([cache.stats(name), cache.data(name)]).toEqual([{ hits: 0, misses: 0 }, {}]);
  });

  test('lets the plugin hold files back and add one at the end', async () => {
    const root = project();
    const name = randomUUID();
    const make = () => {
      const held = [];
      const finish = function () {
        for (const file of [...held.reverse(), ...filesIn(root, { list: String(held.length) }), null])
          this.push(file);
      };
      return uncacheable(through((file) => held.push(file), finish));
    };
    for (let run = 0; run < 2; run++) {
      const output = await collect(filesIn(root, { a: 'a', b: 'b' }), cache(name, form(make)));
      expect(listing(output)).toEqual(['b: b', 'a: a', 'list: 2']);
    }
  });

  test('passes on the very same errors and warnings, and prints a warning that nobody hears once', async () => {
    const printed = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());
    const error = new Error('broken');
    const warning = Object.assign(new Error('odd'), { plugin: 'mine' });
    const make = () => {
      const stream = plugin((file) =>
        file.stem === 'bad' ? reporter.fail(error) : (reporter.warn(warning), file),
      );
      const reporter = new Reporter(stream);
      return uncacheable(stream);
    };
    const source = () => filesIn(project(), { bad: '', a: 'a' });

    const heard = vi.fn();
    const { files, errors } = await despiteErrors(
      source(),
      cache(randomUUID(), form(make)).on('warning', heard),
    );
    expect([listing(files), errors.length, heard.mock.calls.length]).toEqual([['a: a'], 1, 1]);
    expect(errors[0]).toBe(error);
    expect(heard.mock.calls[0][0]).toBe(warning);

    await despiteErrors(source(), cache(randomUUID(), form(make)));
    expect(printed.mock.calls).toEqual([['mine: warning: odd']]);
  });
});

describe('`cacheable` as a function', () => {
  /** Joins the `.part` files at the end. With `holds`, it also keeps the file of that name until then. */
  function joinParts(seen, holds) {
    const [parts, held] = [[], []];
    const take = (file) => {
      seen.push(file.basename);
      if (file.extname === '.part') parts.push(file);
      else if (file.basename === holds) held.push(file);
      else return shout(file);
    };
    function flush(done) {
      const joined = { all: parts.map(({ contents }) => contents).join('+') };
      for (const file of [...held, ...filesIn(parts[0].cwd, joined)]) this.push(file);
      done();
    }
    return Object.assign(plugin(take, { flush }), { cacheable: (file) => file.extname !== '.part' });
  }

  test.for([
    ['caches the other files', undefined, ['a: A', 'b: B', 'all: 1+2'], ['x.part', 'y.part']],
    [
      'does not excuse holding another file back',
      'a',
      ['b: B', 'a: a', 'all: 1+2'],
      ['x.part', 'a', 'y.part', 'b'],
    ],
  ])('always sends the files that it refuses, and %s', async ([, holds, expected, seenAgain]) => {
    const root = project();
    const name = randomUUID();
    let seen;
    for (let run = 0; run < 2; run++) {
      seen = [];
      const source = filesIn(root, { 'x.part': '1', a: 'a', 'y.part': '2', b: 'b' });
      expect(
        listing(
          await collect(
            source,
            cache(name, () => joinParts(seen, holds)),
          ),
        ),
      ).toEqual(expected);
    }
    expect(seen).toEqual(seenAgain);
  });
});
