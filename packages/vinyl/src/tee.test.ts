import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import * as node from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { setImmediate as turn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import File from '@galvatron/vinyl';
import rename from 'gulp-rename';
import readableStream from 'readable-stream';
import streamx from 'streamx';
import through from 'through';
import { describe, expect, test, vi } from 'vitest';
import { project } from '#testing/project';
import { collect } from '#testing/streams';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const libraries = { node, streamx, 'readable-stream': readableStream };
const chunks = Array.from({ length: 100 }, () => randomBytes(4096));
const isWhole = (data) => data.equals(Buffer.concat(chunks));

function split(contents) {
  const file = new File({ path: '/a.bin', contents });
  const copy = file.clone();
  return [file.contents, copy.contents];
}

describe.each(Object.keys(libraries))('both copies of a %s stream', (name) => {
  const { Readable } = libraries[name];

  test.each(Object.keys(libraries))('give all the data to %s readers at once', async (reader) => {
    const { pipeline, Writable } = libraries[reader];
    const read = (stream) =>
      new Promise((resolve, reject) => {
        const seen = [];
        const sink = new Writable({
          write: (chunk, ...rest) => setImmediate(rest.at(-1), void seen.push(chunk)),
        });
        pipeline(stream, sink, (error) => (error ? reject(error) : resolve(isWhole(Buffer.concat(seen)))));
      });
    expect(await Promise.all(split(Readable.from(chunks)).map(read))).toEqual([true, true]);
  });

  test('give all the data when one is read after the other has ended', async () => {
    for (const copies of [split(Readable.from(chunks)), split(Readable.from(chunks)).reverse()]) {
      for (const copy of copies) expect(isWhole(await buffer(copy))).toBe(true);
    }
  });

  test('give all the data when the source is flowing already', async () => {
    const source = Readable.from(chunks).on('data', () => {});
    const copies = split(source);
    await turn();
    for (const copy of copies) expect(isWhole(await buffer(copy))).toBe(true);
  });

  test("fail with the source's error, each when it is read", async () => {
    const [source, failure] = [new Readable({ read() {} }), new Error('unreadable')];
    const copies = split(source);
    source.destroy(failure);
    await turn();
    for (const copy of copies) await expect(buffer(copy)).rejects.toBe(failure);
  });

  test('fail if the source closes early', async () => {
    const source = new Readable({ read() {} });
    const copies = split(source);
    source.destroy();
    for (const copy of copies)
      await expect(buffer(copy)).rejects.toThrow('/a.bin were closed before their end');
  });

  test('fail if the source was used up before', async () => {
    const source = Readable.from(['a']);
    await once(source.resume(), 'close');
    for (const copy of split(source))
      await expect(buffer(copy)).rejects.toThrow('/a.bin were read or closed');
  });
});

test('an old-style stream that emits unasked loses nothing', async () => {
  const source = through();
  const copies = split(source);
  for (const chunk of ['a', 'b', 'c']) source.write(chunk);
  source.end();
  expect(await Promise.all(copies.map(text))).toEqual(['abc', 'abc']);
});

test('chunks stay as they were, and a stream of bytes can be read by size', async () => {
  expect(await split(node.Readable.from(['a', 'b']))[0].toArray()).toEqual(['a', 'b']);
  const [bytes] = split(new node.PassThrough().end('abc'));
  await once(bytes, 'readable');
  expect(String(bytes.read(2))).toBe('ab');
});

test('a clone of a clone, and a clone made half way, get all that is left', async () => {
  const file = new File({ contents: node.Readable.from(['a', 'b', 'c']) });
  const first = file.clone();
  await once(file.contents, 'readable');
  file.contents.read();
  const all = [first.clone(), first, file.clone(), file];
  expect(await Promise.all(all.map(({ contents }) => text(contents)))).toEqual(['abc', 'abc', 'bc', 'bc']);
});

test('a 70 KB stream comes whole through gulp-rename', async () => {
  const data = randomBytes(70_000);
  const path = join(project({ 'a.bin': data }), 'a.bin');
  const [renamed] = await collect([new File({ path, contents: createReadStream(path) })], rename('b.bin'));
  expect((await buffer(renamed.contents)).equals(data)).toBe(true);
});

test('the source is read no sooner and no further than a copy needs', async () => {
  const read = vi.fn(() => setImmediate(() => source.push(Buffer.alloc(65_536))));
  const source = new node.Readable({ read });
  const [copy] = split(source);
  await turn();
  expect(read).not.toHaveBeenCalled();
  await once(copy, 'readable');
  for (let turns = 0; turns < 100; turns++) await turn();
  expect(read.mock.calls.length).toBeLessThan(10);
});

test('the source is closed once both copies are', () => {
  const source = new node.PassThrough();
  const [first, second] = split(source);
  first.destroy();
  expect(source.destroyed).toBe(false);
  second.destroy();
  expect(source.destroyed).toBe(true);
});

test('a dropped copy holds neither chunks nor the source', async () => {
  const source = new node.Readable({ objectMode: true, read: () => source.push(Buffer.alloc(1)) });
  const kept = (() => split(source)[1])();
  const firstChunk = await (async () => {
    await once(kept, 'readable');
    return new WeakRef(kept.read());
  })();
  await vi.waitUntil(() => (collectGarbage(), !firstChunk.deref()), 30_000);
  kept.destroy();
  await vi.waitUntil(() => (collectGarbage(), source.destroyed), 30_000);
  expect([firstChunk.deref(), source.destroyed]).toEqual([undefined, true]);
});
