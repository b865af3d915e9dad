import * as node from 'node:stream';
import readableStream from 'readable-stream';
import streamx from 'streamx';
import through2 from 'through2';
import Vinyl from 'vinyl';

export const file = (name, properties = {}) =>
  new Vinyl({ cwd: '/', base: '/src', path: `/src/${name}`, contents: Buffer.from(name), ...properties });

export const files = (names) => names.split(' ').map((name) => file(name));

export const names = (list) => list.map(({ relative }) => relative).join(' ');

export const isScript = ({ extname }) => extname === '.js';

export const libraries = { node, streamx, 'readable-stream': readableStream };

/** Makers of a plugin in each stream library, from `transform(file, done)` and `flush(done)`. */
export const plugins = {
  node: (transform, flush) => nodeStyle(node, transform, flush),
  'readable-stream': (transform, flush) => nodeStyle(readableStream, transform, flush),
  streamx: (transform, flush) => new streamx.Transform({ transform, flush }),
  through2: (transform, flush) =>
    through2.obj(function (file, _, done) {
      transform.call(this, file, done);
    }, flush),
};

export const plugin = plugins.node;

/** A plugin that takes a turn of the event loop over each file. */
export const slow = (make = plugin) => make((file, done) => setImmediate(done, null, file));

function nodeStyle({ Transform }, transform, flush) {
  return new Transform({
    objectMode: true,
    transform(file, _, done) {
      transform.call(this, file, done);
    },
    flush,
  });
}

/** The condition's verdict on each name, as the names that went through the branch. */
export function chosen(gulpIf, condition, list, options) {
  const seen = new Set();
  const branch = plugins.through2((file, done) => done(null, (seen.add(file), file)));
  const stream = gulpIf(condition, branch, undefined, options);
  return new Promise((resolve, reject) => {
    stream.on('error', reject).on('end', () => resolve(list.filter((file) => seen.has(file))));
    stream.resume();
    for (const file of list) stream.write(file);
    stream.end();
  });
}
