import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Transform } from 'node:stream';
import { project } from '#testing/project';
import { collect } from '#testing/streams';
import Vinyl from 'vinyl';
import { cache } from '../index.js';

/** Virtual files below `root`, from an object of names and texts. */
export const filesIn = (root, texts, properties = {}) =>
  Object.entries(texts).map(
    ([name, text]) =>
      new Vinyl({
        cwd: root,
        base: root,
        path: join(root, name),
        contents: Buffer.from(text),
        ...structuredClone(properties),
      }),
  );

export const readIn = (root, ...names) =>
  filesIn(root, Object.fromEntries(names.map((name) => [name, readFileSync(join(root, name))])));

export const listing = (files) =>
  files.map((file) => `${file.relative.replaceAll('\\', '/')}: ${file.contents}`);

export function shout(file) {
  file.contents = Buffer.from(String(file.contents).toUpperCase());
  return file;
}

/** A plugin that gives `change(file)`: a file, an array of files or nothing. */
export const plugin = (change, more = {}) =>
  new Transform({
    objectMode: true,
    transform(file, _, done) {
      for (const output of [change.call(this, file) ?? []].flat()) this.push(output);
      done();
    },
    ...more,
  });

/** A cache of its own around `change`. After each `build`, `seen` names the files that reached the plugin. */
export function cached(options = {}, change = shout, root = project({ '.git/HEAD': '' })) {
  const subject = {
    root,
    name: randomUUID(),
    seen: [],
    warnings: [],
    build(input, overrides = {}) {
      subject.seen = [];
      const counting = plugin(function (file) {
        subject.seen.push(file.basename);
        return change.call(this, file);
      });
      const onWarning = (warning) => subject.warnings.push(warning);
      const files = Array.isArray(input) ? input : filesIn(root, input);
      return collect(files, cache(subject.name, counting, { onWarning, ...options, ...overrides }));
    },
  };
  return subject;
}

/** Runs a stream to its end as gulp-plumber would, whatever errors it reports. */
export function despiteErrors(files, stream) {
  const result = { files: [], errors: [] };
  stream.on('data', (file) => result.files.push(file)).on('error', (error) => result.errors.push(error));
  for (const file of files) stream.write(file);
  stream.end();
  return new Promise((resolve) => stream.on('close', () => resolve(result)));
}
