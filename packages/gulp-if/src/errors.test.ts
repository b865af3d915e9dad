import { once } from 'node:events';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import gulpIf from '@galvatron/gulp-if';
import plumber from 'gulp-plumber';
import lazypipe from 'lazypipe';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { collect } from '#testing/streams';
import { files, names, plugin, plugins, slow } from './testing/files.js';

const list = 'a.js bad.js b.css c.js d.css';
const failure = new Error('bad file');
const isBad = ({ stem }) => stem === 'bad';
const picky = (make = plugin) => make((file, done) => setImmediate(done, isBad(file) ? failure : null, file));
const fragile = () =>
  plugin(function (file, done) {
    if (isBad(file)) this.destroy(failure);
    else done(null, file);
  });

async function plumbed(stream, input = Readable.from(files(list))) {
  const [errors, output] = [[], []];
  input.pipe(plumber((error) => errors.push(error))).pipe(stream);
  await new Promise((resolve) => stream.on('data', (file) => output.push(file)).on('end', resolve));
  return { errors, output: names(output) };
}

/** Gives each file only after the stream has had time to deal with the one before. */
async function* spaced() {
  for (const file of files(list)) yield await new Promise((resolve) => setImmediate(resolve, file));
}

describe('after gulp-plumber, the error is reported and the rest flow on', () => {
  const survivors = { errors: [failure], output: 'a.js b.css c.js d.css' };

  test.each(Object.keys(plugins))('when a %s transform fails', async (library) => {
    expect(await plumbed(gulpIf('*.js', picky(plugins[library])))).toEqual(survivors);
  });

  test('when the second branch fails', async () => {
    expect(await plumbed(gulpIf('*.css', slow(), picky()))).toEqual(survivors);
  });

  test('when a plugin emits the error itself', async () => {
    const branch = plugin(function (file, done) {
      if (isBad(file)) this.emit('error', failure);
      done(null, isBad(file) ? null : file);
    });
    expect(await plumbed(gulpIf('*.js', branch))).toEqual(survivors);
  });

  test("when the plugin's own listener emits `end`, as gulp-sass's logError does", async () => {
    const branch = picky().on('error', () => branch.emit('end'));
    expect(await plumbed(gulpIf('*.js', branch))).toEqual(survivors);
  });

  test('when the condition throws', async () => {
    const condition = (file) => {
      if (isBad(file)) throw failure;
      return true;
    };
    expect(await plumbed(gulpIf(condition, slow()))).toEqual(survivors);
  });

  test.each(Object.keys(plugins))('when a %s transform fails at its end', async (library) => {
    const branch = plugins[library](
      (file, done) => done(null, file),
      (done) => done(failure),
    );
    expect(await plumbed(gulpIf('*.js', branch))).toEqual({ errors: [failure], output: list });
  });

  test('when a branch given as a function destroys itself', async () => {
    expect(await plumbed(gulpIf('*.js', fragile), Readable.from(spaced()))).toEqual(survivors);
  });
});

describe('the files that a dead branch loses are named', () => {
  const lost = expect.objectContaining({ code: 'BRANCH_STOPPED', message: expect.stringContaining('c.js') });

  test.each([
    ['queued', () => files(list)],
    ['still to come', spaced],
  ])('when they are %s', async (_, input) => {
    expect(await plumbed(gulpIf('*.js', fragile()), Readable.from(input()))).toEqual({
      errors: [failure, lost],
      output: 'a.js b.css d.css',
    });
  });

  test.each([
    ['a lazypipe is broken by an error', () => lazypipe().pipe(slow).pipe(picky)()],
    [
      'a plugin emits an error and never calls back',
      () =>
        plugin(function (file, done) {
          if (isBad(file)) setImmediate(() => this.emit('error', failure));
          else done(null, file);
        }),
    ],
  ])('when %s', async (_, make) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const stream = gulpIf('*.js', make());
    const result = plumbed(stream);
    await once(stream, 'error');
    await vi.runAllTimersAsync();
    expect(await result).toEqual({ errors: [failure, lost], output: 'a.js b.css d.css' });
  });

  test('when the stream is left over from an earlier run', async () => {
    const branch = slow();
    await collect(files('a.js'), gulpIf('*.js', branch));
    await expect(collect(files('c.js'), gulpIf('*.js', branch))).rejects.toEqual(lost);
  });

  test('when it closes with no error', async () => {
    const branch = plugin(() => branch.destroy());
    await expect(collect(files('c.js'), gulpIf('*.js', branch))).rejects.toEqual(lost);
  });
});

test("a branch's error fails a pipeline, as the same object", async () => {
  await expect(pipeline(files(list), gulpIf('*.js', picky()), slow().resume())).rejects.toBe(failure);
});

test('a function that makes no branch gives a stream error', async () => {
  const throws = () => {
    throw failure;
  };
  await expect(collect(files(list), gulpIf('*.js', throws))).rejects.toBe(failure);
  await expect(
    collect(
      files(list),
      gulpIf('*.js', () => {}),
    ),
  ).rejects.toThrow('not undefined');
});
