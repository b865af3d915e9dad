import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, writeFiles } from '#testing/project';
import { collect } from '#testing/streams';
import pug from 'gulp-pug';
import { expect, test, vi } from 'vitest';
import { cache } from '../index.js';
import { cached, despiteErrors, filesIn, listing, plugin, shout } from '../testing/files.js';

test('a file that the plugin reads unseen fails the build by name, and the next build is right', async () => {
  const root = project({ 'title.txt': 'one' });
  const name = randomUUID();
  const dir = project();
  const make = () => pug({ locals: { title: readFileSync(join(root, 'title.txt'), 'utf8') } });
  const build = (verify) =>
    despiteErrors(filesIn(root, { 'a.pug': 'p= title', 'b.pug': 'p b' }), cache(name, make, { dir, verify }));
  await build(false);
  expect((await build(true)).errors).toEqual([]);
  expect(cache.stats(name)).toEqual({ hits: 2, misses: 2 });

  writeFiles(root, { 'title.txt': 'two' });
  const right = ['a.html: <p>two</p>', 'b.html: <p>b</p>'];
  const { files, errors } = await build(true);
  expect(errors).toMatchObject([
    { code: 'VERIFY_FAILED', file: join(root, 'a.pug'), message: expect.stringContaining('contents differ') },
  ]);
  expect(listing(files)).toEqual(right);
  expect(listing((await build(false)).files)).toEqual(right);
});

test.for([
  ['the path differs', (file) => Object.assign(file, { extname: '.out' })],
  ['the mode differs', (file) => Object.assign(file, { stat: { mode: 0o100755 } })],
  ['the property `sourceMap` differs', (file) => Object.assign(file, { sourceMap: { mappings: 'A' } })],
  ['the property `draft` differs', (file) => (delete file.draft, file)],
  ['the number of outputs was 1, and is 0', () => []],
  ['the number of outputs was 1, and is 2', (file) => [file.clone(), file]],
  ['the output can no longer be stored', (file) => Object.assign(file, { odd() {} })],
])('the error says that %s', async ([difference, later]) => {
  let change = (file) => file;
  const subject = cached({ verify: true }, (file) => change(file));
  const build = () => subject.build(filesIn(subject.root, { a: 'a' }, { draft: true }));
  await build();
  change = later;
  await expect(build()).rejects.toThrow(difference);
});

test('right entries pass through a store, keep their order among misses, and are not written again', async () => {
  const store = new Map();
  const subject = cached({ store, verify: true }, (file) =>
    file.stem === 'drop' ? [] : Object.assign(shout(file), { meta: { 2: new Date(5), 1: file.path } }),
  );
  await subject.build({ a: 'a', drop: '', c: 'c' });
  const set = vi.spyOn(store, 'set');
  expect(listing(await subject.build({ a: 'a', b: 'b', drop: '', c: 'c' }))).toEqual([
    'a: A',
    'b: B',
    'c: C',
  ]);
  expect([subject.seen, set.mock.calls.length]).toEqual([['a', 'b', 'drop', 'c'], 1]);
});

test('a plugin that now fails on a hit gives its own error alone, and the entry goes', async () => {
  const root = project();
  const name = randomUUID();
  const broken = () =>
    plugin(function () {
      this.emit('error', new Error('broken'));
    });
  await collect(filesIn(root, { a: 'a' }), cache(name, plugin(shout)));
  for (const verify of [true, false]) {
    const { errors } = await despiteErrors(filesIn(root, { a: 'a' }), cache(name, broken, { verify }));
    expect(errors).toMatchObject([{ message: 'broken' }]);
  }
});

test('a file that the plugin now adds for the whole set is a difference', async () => {
  const root = project();
  const name = randomUUID();
  await collect(filesIn(root, { a: 'a' }), cache(name, plugin(shout)));
  const summarising = plugin(shout, { flush: (done) => done(null, filesIn(root, { list: '' })[0]) });
  await expect(
    collect(filesIn(root, { a: 'a' }), cache(name, summarising, { verify: true })),
  ).rejects.toThrow('adds a file for the whole set');
});
